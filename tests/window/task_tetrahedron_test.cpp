#include "modeler/analysis/flaws.h"
#include "modeler/topology/validate.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

using namespace pinion;

/// A tetrahedron from an empty document, by one MKBFV, three MKEV and three MKFE.
class TaskTetrahedronTest : public QObject, test::Driver {
    Q_OBJECT

    const Body& body() const { return workspace().presentations().at(firstPart())->mesh.body; }

    /// Presses an operator's button, and checks what the tab then says.
    void apply(const QString& name, const QString& formula) {
        click(name);
        QCOMPARE(shown<QWidget>("formula").accessibleName(), formula);
        QVERIFY(!findDefect(body()));
    }

private Q_SLOTS:
    void init() { open(); }
    void cleanup() { close(); }

    void sevenOperatorsMakeASolid() {
        const Vec3 origin(0);
        const Vec3 x(30, 0, 0);
        const Vec3 y(0, 30, 0);
        clickTab("Topology");
        apply("MKBFV", "1 − 0 + 1 − 0 = 2 (1 − 0)");
        apply("MKEV", "2 − 1 + 1 − 0 = 2 (1 − 0)");
        enter("position.x", "30,0,0");
        apply("MKEV", "3 − 2 + 1 − 0 = 2 (1 − 0)");
        enter("position.x", "0,30,0");
        apply("MKEV", "4 − 3 + 1 − 0 = 2 (1 − 0)");
        enter("position.x", "0,0,30");

        clickPoint(origin, Qt::ShiftModifier);
        apply("MKFE", "4 − 4 + 2 − 0 = 2 (1 − 0)");
        clickPoint(y, Qt::ShiftModifier);
        apply("MKFE", "4 − 5 + 3 − 0 = 2 (1 − 0)");
        QVERIFY(findFlaw(body()));
        clickPoint({0, 0, 30});
        clickPoint(x, Qt::ShiftModifier);
        apply("MKFE", "4 − 6 + 4 − 0 = 2 (1 − 0)");

        QCOMPARE(firstCounts(), "4/6/4");
        QCOMPARE(firstVolume(), 4500.0);
        QVERIFY(!findFlaw(body()));
        qInfo("The tetrahedron took %d steps.", steps());
        QVERIFY(steps() <= 20);

        for (int undo = 0; undo < 7; ++undo) {
            QVERIFY(!document().roots().empty());
            press(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(document().roots().empty());
    }
};

PINION_TEST(TaskTetrahedronTest)
#include "task_tetrahedron_test.moc"
