#include "app/ui/cut/cut_tool.h"

#include <QImageReader>
#include <QLabel>

#include "app/commands/plane_commands.h"
#include "app/document/storage/document_format.h"
#include "app/shell/actions.h"
#include "app/ui/cut/flat_section.h"
#include "app/ui/measure/measure_board.h"
#include "app/ui/parts_tree.h"
#include "modeler/formats/files.h"
#include "tests/support/test_registry.h"
#include "tests/window/editing_driver.h"

namespace pinion {

/// On a centred cube of 20.
class CutToolTest : public QObject, test::EditingDriver {
    Q_OBJECT

    CutTool& tool() const { return *window().features().findChild<CutTool*>(); }
    const CutPlane& plane() const { return document().planes().at(0); }
    QString reading(const QString& name) const { return shown<QLabel>(name).text(); }
    auto capCount() const { return std::ranges::count(view().scene().items, Look::Cap, &SceneItem::look); }
    QPoint inWindow(const QPointF& pixel) const { return view().mapTo(&window(), pixel.toPoint()); }

    void trigger(const std::string& id) const {
        window().actions().trigger(id);
        settle();
    }

    NodeId cube_ = 0;

private Q_SLOTS:
    void init() {
        openUnpainted();
        cube_ = addBox(Vec3(20), Vec3(-10));
        press(Qt::Key_C);
    }

    void cleanup() { close(); }

    void readsARegularHexagon() {
        QVERIFY(plane().normal == Vec3(0, 1, 0) && plane().flipped);
        enter("normal.x", "1,1,1");
        QCOMPARE(reading("sectionShape"), "Regular hexagon, side 14.142 mm");
        QCOMPARE(reading("Area"), "519.615 mm²");
        QCOMPARE(plane().equation({}), "x + y + z = 0");
        const auto& flat = static_cast<FlatSection&>(shown<QWidget>("flatSection"));
        QVERIFY(flat.labels().isEmpty());
        click("Label Sides and Angles");
        QCOMPARE(flat.labels(), QStringList(6, "14.142") + QStringList(6, "120°"));
        click("SVG");
        chooseFile(pathOf("lesson.svg"));
        const QString svg = QString::fromStdString(readFile(pathOf("lesson.svg").toStdString()));
        QCOMPARE(svg.count(">14.142</text>") + svg.count(">120°</text>"), 12);

        click("Hide the Section");
        QCOMPARE(reading("Area") + reading("sectionShape"), "?");
        QCOMPARE(capCount(), 0);
        QVERIFY(view().scene().sheet && flat.labels().isEmpty());
        click("Hide the Section");
        QCOMPARE(capCount(), 1);
    }

    void aDragIsOneUndoStepAndSnapsToVertices() {
        enter("normal.x", "1,0,1");
        const int depth = workspace().history().depth();
        const Vec3 along = unit({1, 0, 1});
        drag(pixelOf(Vec3(0)), pixelOf(along * 13.9));
        QCOMPARE(plane().offset, 20.0);
        QCOMPARE(workspace().history().depth(), depth + 1);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(plane().offset, 0.0);

        pressAt(pixelOf(Vec3(0)));
        hover(pixelOf(along * 5.0));
        QVERIFY(tool().view().active().offset > 5);
        press(Qt::Key_Escape);
        releaseAt(pixelOf(along * 5.0));
        QCOMPARE(tool().view().active().offset, 0.0);
        QVERIFY(tool().isOpen());
    }

    void aFlippedPlaneFollowsTheDragAndKeepsItsNumbers() {
        drag(pixelOf(Vec3(0)), pixelOf({0, -9.9, 0}));
        QCOMPARE(plane().offset, -10.0);
        QCOMPARE(reading("Back volume"), "8,000 mm³");
        click("Flip");
        QCOMPARE(plane().offset, -10.0);
        QCOMPARE(reading("Front volume"), "8,000 mm³");
    }

    void aRingTiltsItAboutItsMiddle() {
        enter("offset", "-4");
        const QPolygonF ring = tool().handles().handles().at(1).line;
        drag(inWindow(ring[9]), inWindow(ring[18]));
        QCOMPARE(largestMagnitude(glm::abs(plane().normal) - Vec3(1, 1, 0)), 0.0);
        QCOMPARE(plane().plane().height({0, -4, 0}) + 1, 1.0);
    }

    void comesFromAFaceFromPointsOrFromALine() {
        click("Plane Face");
        clickPoint({3, -3, 10});
        QVERIFY((plane() == CutPlane{"Plane", {0, 0, 1}, 10}));

        click("Plane Points");
        for (const Vec3& point : {Vec3(10, -10, -10), Vec3(10, -10, 10), Vec3(10, -10, 0)}) {
            clickPoint(point);
        }
        QVERIFY(messages().contains("one line"));
        clickPoint({-10, 10, 10});
        QCOMPARE(plane().equation({}), "x + y = 0");

        trigger("orthographic");
        trigger("viewFront");
        click("Plane Line");
        drag(pixelOf({-10, -10, -10}), pixelOf({10, -10, 0}));
        QCOMPARE(plane().equation({}), "x − 2z = 10");
    }

    void refusesNumbersThatMakeNoPlane() {
        const CutPlane before = plane();
        enter("normal.x", "0,0,0");
        QVERIFY(messages().contains("not zero"));
        enter("offset", "1e40");
        QVERIFY(!messages().isEmpty());
        QVERIFY(plane() == before);
    }

    void cutsInEachWay_data() {
        QTest::addColumn<QString>("button");
        QTest::addColumn<int>("parts");
        QTest::addColumn<double>("volume");
        QTest::addColumn<QString>("counts");
        QTest::newRow("front") << "Keep front" << 1 << 2000.0 << "8/12/6";
        QTest::newRow("back") << "Keep back" << 1 << 6000.0 << "8/12/6";
        QTest::newRow("imprint") << "Imprint" << 1 << 8000.0 << "12/20/10";
        QTest::newRow("slice") << "Slice" << 4 << 2000.0 << "8/12/6";
    }

    /// The cube is in a group that has been moved and turned, and the plane is still meant in the world.
    void cutsInEachWay() {
        QFETCH(const QString, button);
        workspace().submit(
            {"Group", [this](Draft& draft) {
                 const Placement turned{.position = {0, 7, 0}, .rotation = {90, 0, 0}};
                 const NodePtr member = share(draft.document.movedInto(cube_, turned.transform()));
                 draft.document.replace(
                     cube_,
                     {share(
                         {.id = draft.document.newId(), .name = "Group", .placement = turned, .children = {member}})});
             }});
        enter("offset", "-5");
        click(button);
        QTEST(static_cast<int>(document().parts().size()), "parts");
        QTEST(firstVolume(), "volume");
        QTEST(firstCounts(), "counts");
        QVERIFY(!tool().isOpen() && capCount() == 0);
        QCOMPARE(elementCount(), button == "Imprint" ? 4U : 0U);
        if (button == "Slice") {
            enter("count", "5");
            QCOMPARE(firstVolume(), 1600.0);
            QCOMPARE(view().scene().items.front().bounds().size().y, 4.0);
        }
    }

    void cutsOnlyWhatIsSelectedAndCrossed() {
        addBox(Vec3(5), {20, -2, 0});
        addBox(Vec3(5), {20, 20, 0});
        QCOMPARE(reading("sectionShape"), "Through 2 parts");
        QCOMPARE(tool().targets().size(), 2U);
        clickPoint({0, 0, 0});
        QCOMPARE(reading("cutTarget"), "Cut Box");
        click("Split");
        QCOMPARE(document().parts().size(), 4U);
    }

    void staysForMeasuringOnItsCap() {
        click("Plane Z");
        press(Qt::Key_M);
        QVERIFY(!tool().isOpen() && !view().scene().sheet);
        clickPoint({-10, -10, 0});
        clickPoint({10, 10, 0});
        const auto* board = window().features().findChild<MeasureBoard*>();
        QCOMPARE(board->current().line.length(), std::sqrt(800.0));
        press(Qt::Key_Escape);
        QCOMPARE(capCount(), 1);
        press(Qt::Key_Escape);
        QCOMPARE(capCount(), 0);
    }

    void planesAreRememberedAndSaved() {
        enter("offset", "3");
        press(Qt::Key_Escape);
        QVERIFY(plane().hidden && capCount() == 0);
        press(Qt::Key_C);
        QCOMPARE(plane().offset, 3.0);
        trigger("addPlane");
        trigger("addPlane");
        QCOMPARE(capCount(), 3);
        trigger("addPlane");
        QVERIFY(messages().contains("at most 3"));
        QCOMPARE(document().planes().at(2).name, "Plane 3");
        QVERIFY(decodeDocument(encodeDocument({document()})).document.planes() == document().planes());

        click("plane2");
        workspace().submit(changePlanes("Delete", {document().planes().at(1), document().planes().at(2)}));
        settle();
        QCOMPARE(tool().view().active().name, "Plane 2");
        workspace().select({cube_});
        press(Qt::Key_Delete);
        press(Qt::Key_Delete);
        QVERIFY(document().planes().empty() && document().contains(cube_));
        QVERIFY(!tool().isOpen() && capCount() == 0);
    }

    void cutsWhatAReplayShows() {
        workspace().select({cube_});
        clickTab("Topology");
        click("Step on");
        QVERIFY(!tool().isOpen());
        QVERIFY(std::ranges::none_of(view().scene().items, [](const SceneItem& item) {
            return item.look != Look::Cap && item.clips.empty() && item.bounds().min.y < 0;
        }));
    }

    void playsAndStaysWhereItStops() {
        const int depth = workspace().history().depth();
        press(Qt::Key_Space);
        QTRY_VERIFY(tool().view().active().offset != 0);
        QCOMPARE(workspace().history().depth(), depth);
        press(Qt::Key_Space);
        QVERIFY(plane().offset != 0 && !tool().view().isPlaying());
    }

    void fullScreenKeepsTheToolAndTheFlatSection() {
        press(Qt::Key_F11);
        QVERIFY(!window().tree().isVisible() && tool().isOpen());
        QCOMPARE(reading("Area"), "400 mm²");
        press(Qt::Key_Escape);
        QVERIFY(window().tree().isVisible() && tool().isOpen());
    }

    void exportsItsSweepAsAnAnimation() {
        view().setUpdatesEnabled(true);
        view().setFixedSize(160, 120);
        trigger("exportSweep");
        chooseFile(pathOf("sweep.gif"));
        QTRY_VERIFY_WITH_TIMEOUT(messages().startsWith("Exported"), 60'000);
        QImageReader reader(pathOf("sweep.gif"));
        QCOMPARE(reader.imageCount(), 78);
        const QImage first = reader.read();
        QVERIFY(first.size() == QSize(160, 120) && first != reader.read());
        QCOMPARE(tool().view().active().offset, 0.0);
    }
};

PINION_TEST(CutToolTest)

}  // namespace pinion

#include "cut_tool_test.moc"
