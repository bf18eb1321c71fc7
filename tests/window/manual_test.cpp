#include <QDir>
#include <QSettings>
#include <QSlider>
#include <numbers>

#include "app/document/storage/solid_files.h"
#include "app/ui/examples.h"
#include "app/widgets/theme.h"
#include "modeler/formats/files.h"
#include "tests/support/test_registry.h"
#include "tests/window/inspector_driver.h"

namespace pinion {

/// Follows the tutorial, and sets up every picture of the manual. `./dev screenshots` has it write them.
class ManualTest : public QObject, test::InspectorDriver {
    Q_OBJECT

    void photograph(const QString& name) const {
        if (const QString folder = qEnvironmentVariable("PINION_PICTURES"); !folder.isEmpty()) {
            constexpr int untilTheViewHasSettled = 600;
            QTest::qWait(untilTheViewHasSettled);
            QVERIFY(window().grab().save(QDir(folder).filePath(name + ".png")));
        }
    }

    /// Leaves nothing lit by the pointer.
    void lookAway() const { hover({window().width() / 2, window().height() - 10}); }

    /// The status bar shows the volume, and the tutorial says that it does.
    void expectVolume(double volume, const QString& text) const {
        QCOMPARE(firstVolume(), volume);
        QVERIFY2(figures().contains(text), qPrintable(figures()));
        const std::string page = QFINDTESTDATA("../../docs/tutorial.md").toStdString();
        QVERIFY2(QString::fromStdString(readFile(page)).contains(text + " mm³"), qPrintable(text));
    }

    /// Of a polygon with 32 sides.
    static double discOf(double radius) { return 16 * radius * radius * std::sin(std::numbers::pi / 16); }

    /// Of the dish's plan, within a wall of that thickness.
    static double planWithin(double wall) {
        const double half = std::numbers::pi / 32;
        const double perimeter = 220 + (640 * std::sin(half));
        const double mitres = 4 * ((7 * std::tan(half)) + (2 * std::tan(half / 2)));
        return 5000 + discOf(10) - (perimeter * wall) + (mitres * wall * wall);
    }

private Q_SLOTS:
    void init() {
        QSettings().clear();
        Theme::dark().apply();
        open();
    }

    void cleanup() { close(); }

    void theTutorialMakesASoapDish() {
        click("Box");
        enter("size.x", "90,60,20");
        enter("cornerRadius", "10");
        press(Qt::Key_F2);
        type("Dish");
        const double plan = planWithin(0);
        expectVolume(20 * plan, "106,242.89");

        press(Qt::Key_3);
        clickPoint({30, 20, 20});
        click("Shell");
        type("2");
        const NodeId shell = firstPart();
        const auto dishOf = [plan](double wall) { return (20 * plan) - ((20 - wall) * planWithin(wall)); };
        expectVolume(dishOf(2), "20,575.748");

        press(Qt::Key_Down);
        press(Qt::Key_Home);
        press(Qt::Key_3);
        clickPoint({20, 40, 2});
        click("Hole");
        type("6");
        enter("center.x", "15,30,2");
        lookAway();
        photograph("tutorial-hole");
        clickRow(document().parts().at(0)->children.at(1)->id);
        choose({"Modify", "Array in a Row"});
        enter("count", "5");
        enter("offset.x", "15");
        expectVolume(dishOf(2) - (10 * discOf(3)), "20,294.818");
        lookAway();
        photograph("tutorial-array");

        clickRow(shell);
        enter("thickness", "3");
        const double volume = dishOf(3) - (15 * discOf(3));
        expectVolume(volume, "29,452.249");
        QCOMPARE(workspace().presentations().at(firstPart())->counts.handles, 5);

        press(Qt::Key_E, Qt::ControlModifier);
        chooseFile(pathOf("Dish.stl"));
        QCOMPARE(messages(), "Exported Dish to Dish.stl.");
        QVERIFY(std::abs(measuresOf(loadSolid(pathOf("Dish.stl").toStdString()).body).volume - volume) < 0.1);

        press(Qt::Key_C);
        click("Plane Y");
        QCOMPARE(labelText("sectionShape"), "6 separate regions");
        QCOMPARE(labelText("Area"), "282 mm²");
        lookAway();
        photograph("tutorial-cut");
        click("Split");
        QCOMPARE(document().parts().size(), 2U);
        QVERIFY(std::ranges::count(window().findChildren<QLabel*>(), "Split, and shown apart until Done",
                                   &QLabel::text) == 1);
        QVERIFY(shown<QSlider>("sectionExplode").value() > 0);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown<QSlider>("sectionExplode").value(), 0);
        click("Split");
        click("Done");
        expectVolume(volume / 2, "14,726.125");
        choose({"File", "Export Each Part…"});
        chooseFile(pathOf("half.stl"));
        for (const char* file : {"half - Dish front.stl", "half - Dish back.stl"}) {
            const MendedBody half = loadSolid(pathOf(file).toStdString());
            QVERIFY(half.repairs.empty() && std::abs(measuresOf(half.body).volume - (volume / 2)) < 0.1);
        }
    }

    void theFirstStartShowsTheBracket() {
        greet(window());
        settle();
        QTRY_COMPARE(labelText("Volume"), "390.181 mm³");
        lookAway();
        photograph("window");
    }

    void theCageShowsAStar() {
        Theme::light().apply();
        click("Cut cage");
        QTRY_VERIFY(view().scene().sheet.has_value());
        settle();
        QCOMPARE(labelText("sectionShape"), "Regular hexagon with a six-pointed star hole");
        lookAway();
        photograph("cut");
    }

    void theInspectorShowsAnIntersection() {
        click("Two cubes");
        clickRow(firstPart());
        openInspector();
        clickAndWait("A ∩ B");
        QCOMPARE(volumeShown(), 1000.0);
        hover(pixelOf({20, 20, 10}));
        photograph("inspector");
    }
};

PINION_TEST(ManualTest)

}  // namespace pinion

#include "manual_test.moc"
