#include <QLabel>
#include <QSlider>
#include <QXmlStreamReader>
#include <numbers>

#include "modeler/formats/files.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// A cage is cut across its diagonal, to show a star in a hexagon.
class TaskCutTest : public QObject, test::Driver {
    Q_OBJECT

    void addBox(const QString& size, const QString& position) {
        click("Box");
        enter("size.x", size);
        enter("position.x", position);
    }

    /// The loops of every path, in the millimetres that the page says it is measured in.
    static QList<QPolygonF> loopsOfSvg(const QString& path) {
        QList<QPolygonF> loops;
        QXmlStreamReader xml(QByteArray::fromStdString(readFile(path.toStdString())));
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            const QXmlStreamAttributes attributes = xml.attributes();
            if (xml.name() == u"svg" &&
                attributes.value("width") != attributes.value("viewBox").toString().section(' ', 2, 2) + "mm") {
                return {};
            }
            for (const QString& loop : attributes.value("d").toString().remove('Z').split('M', Qt::SkipEmptyParts)) {
                loops.emplace_back();
                for (const QString& point : loop.split('L')) {
                    loops.back() << QPointF(point.section(' ', 0, 0).toDouble(), point.section(' ', 1, 1).toDouble());
                }
            }
        }
        return xml.hasError() ? QList<QPolygonF>() : loops;
    }

    static double areaInside(const QPolygonF& loop) {
        double twice = 0;
        QPointF from = loop.back();
        for (const QPointF& to : loop) {
            twice += (from.x() * to.y()) - (from.y() * to.x());
            from = to;
        }
        return std::abs(twice) / 2;
    }

private Q_SLOTS:
    void cleanup() { close(); }

    void takesAtMostTwentySteps() {
        open();
        addBox("30,30,30", "-15,-15,-15");
        addBox("30,10,10", "-15,-5,-5");
        addBox("10,30,10", "-5,-15,-5");
        addBox("10,10,30", "-5,-5,-15");
        press(Qt::Key_A, Qt::ControlModifier);
        click("Subtract");
        QCOMPARE(firstVolume(), 20'000.0);
        QCOMPARE(firstCounts(), "40/72/30");
        QCOMPARE(workspace().presentations().at(firstPart())->counts.handles, 5);

        press(Qt::Key_C);
        enter("normal.x", "1,1,1");
        QCOMPARE(document().parts().size(), 1U);
        QCOMPARE(shown<QLabel>("sectionShape").text(), "Regular hexagon with a six-pointed star hole");
        QCOMPARE(shown<QLabel>("Area").text(), "909.327 mm²");
        QCOMPARE(shown<QLabel>("Perimeter").text(), "212.132 mm");
        QCOMPARE(shown<QLabel>("Front volume").text(), "10,000 mm³");
        QCOMPARE(shown<QLabel>("Back volume").text(), "10,000 mm³");

        click("Split");
        QCOMPARE(document().parts().size(), 2U);
        for (const NodePtr& half : document().parts()) {
            const Presentation& presented = *workspace().presentations().at(half->id);
            QCOMPARE(presented.measures.volume, 10'000.0);
            QCOMPARE((std::array{presented.counts.vertices, presented.counts.edges, presented.counts.faces}),
                     (std::array{38, 63, 25}));
            QVERIFY(presented.valid);
        }

        const auto& explode = shown<QSlider>("sectionExplode");
        const double before = window().viewport().scene().solidBounds().max.z;
        const QPoint knob(explode.width() * explode.value() / explode.maximum(), explode.height() / 2);
        drag(explode.mapTo(&window(), knob), explode.mapTo(&window(), QPoint(explode.width(), knob.y())));
        QVERIFY(before > 15);
        QCOMPARE(window().viewport().scene().solidBounds().max.z, 45.0);

        click("SVG");
        chooseFile(pathOf("star.svg"));
        const QList<QPolygonF> loops = loopsOfSvg(pathOf("star.svg"));
        QCOMPARE(loops.size(), 2);
        QCOMPARE(loops[0].size(), 6);
        QCOMPARE(loops[1].size(), 12);
        QVERIFY(std::abs(areaInside(loops[0]) - areaInside(loops[1]) - (525 * std::numbers::sqrt3)) < 1e-3);

        qInfo("The cut took %d steps.", steps());
        QVERIFY(steps() <= 20);
    }
};

PINION_TEST(TaskCutTest)

}  // namespace pinion

#include "task_cut_test.moc"
