#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// A printable tray, from an empty document to a file and back.
class TaskTrayTest : public QObject, test::Driver {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { close(); }

    void takesAtMostTwentySteps() {
        open();
        click("Box");
        enter("size.x", "60,40,25");
        QCOMPARE(firstVolume(), 60'000.0);

        press(Qt::Key_3);
        clickPoint({15, 10, 25});
        press(Qt::Key_I);
        type("2");
        press(Qt::Key_E);
        type("-23");
        QCOMPARE(firstVolume(), 13'632.0);
        QCOMPARE(firstCounts(), "16/24/11");

        press(Qt::Key_2);
        clickPoint({60, 0, 8});
        press(Qt::Key_G, Qt::ShiftModifier);
        QCOMPARE(workspace().elements().items.size(), 4U);
        press(Qt::Key_B, Qt::ControlModifier);
        type("1");
        QCOMPARE(firstVolume(), 13'582.0);
        QCOMPARE(firstCounts(), "24/36/15");
        QCOMPARE(workspace().history().depth(), 5);

        press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        chooseFile(pathOf("tray.stl"));
        press(Qt::Key_I, Qt::ControlModifier);
        chooseFile(pathOf("tray.stl"));
        const NodePtr imported = document().parts().back();
        QCOMPARE(imported->name, "tray");
        const Presentation& shown = *workspace().presentations().at(imported->id);
        QCOMPARE(shown.measures.volume, 13'582.0);
        QVERIFY((shown.counts == Counts{.vertices = 24, .edges = 36, .faces = 15, .rings = 1, .shells = 1}));
        QVERIFY(shown.valid);

        qInfo("The tray took %d steps.", steps());
        QVERIFY(steps() <= 20);
    }
};

PINION_TEST(TaskTrayTest)

}  // namespace pinion

#include "task_tray_test.moc"
