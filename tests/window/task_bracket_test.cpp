#include <numbers>

#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// Two boxes united, and three holes drilled flush through them.
class TaskBracketTest : public QObject, test::Driver {
    Q_OBJECT

    void makeFrame() {
        click("Box");
        enter("size.x", "60,40,5");
        click("Box");
        enter("size.x", "5,40,40");
        enter("position.x", "0,0,0");
        click("Union");
        QCOMPARE(firstVolume(), 19'000.0);
    }

    void expectBracket() {
        QCOMPARE(document().parts().size(), 1U);
        QCOMPARE(firstVolume(), 19'000 - (3440 * std::sin(std::numbers::pi / 16)));
        QCOMPARE(firstCounts(), "204/306/104");
        const Presentation& shown = *workspace().presentations().at(firstPart());
        QCOMPARE(shown.counts.handles, 3);
        QCOMPARE(shown.counts.rings, 6);
        QVERIFY(shown.valid);
        QVERIFY(figures().contains("18,328.889"));
        qInfo("%d steps", steps());
        QVERIFY(steps() <= 20);
    }

private Q_SLOTS:
    void init() { open(); }

    void cleanup() { close(); }

    void bySubtractingCylinders() {
        makeFrame();
        click("Cylinder");
        enter("radius", "6");
        enter("height", "5");
        enter("position.x", "45,10,0");
        click("Subtract");
        clickRow(document().parts().front()->children.back()->id);
        press(Qt::Key_D, Qt::ControlModifier);
        enter("position.y", "30");
        press(Qt::Key_D, Qt::ControlModifier);
        enter("radius", "10");
        enter("rotation.y", "90deg");
        enter("position.x", "0,20,25");
        expectBracket();
    }

    void byTheHoleCommand() {
        makeFrame();
        press(Qt::Key_3);
        clickPoint({40, 12, 5});
        click("Hole");
        enter("center.x", "45,10,5");
        clickPoint({40, 28, 5});
        click("Hole");
        enter("center.x", "45,30,5");
        clickPoint({5, 18, 22});
        click("Hole");
        enter("diameter", "10");
        enter("center.x", "5,20,25");
        expectBracket();
    }
};

PINION_TEST(TaskBracketTest)

}  // namespace pinion

#include "task_bracket_test.moc"
