#include "tests/support/test_registry.h"
#include "tests/window/inspector_driver.h"

namespace pinion {

/// Two cubes that overlap, then share a face, and then only an edge.
class TaskBooleansTest : public QObject, test::InspectorDriver {
    Q_OBJECT

    void expectOverlap() {
        const Viewpoint viewpoint = view().camera().viewpoint();
        QCOMPARE(rowText("A ∪ B"), "A ∪ B 15,000 20/30/12");
        QCOMPARE(volumeShown(), 15'000.0);
        for (const auto& [name, figures, volume] : {std::tuple{"A ∩ B", " 1,000 8/12/6", 1000.0},
                                                    {"A − B", " 7,000 14/21/9", 7000.0},
                                                    {"A xor B", " 14,000 28/42/18", 14'000.0}}) {
            clickAndWait(name);
            QCOMPARE(rowText(name), QString(name) + figures);
            QCOMPARE(volumeShown(), volume);
            QCOMPARE(labelText("healthScore"), "6 of 6 pass");
        }
        QVERIFY(view().camera().viewpoint() == viewpoint);
    }

private Q_SLOTS:
    void init() { open(); }

    void cleanup() { close(); }

    void inspectsThreeOffsets() {
        click("Box");
        enter("size.x", "20,20,20");
        click("Box");
        enter("size.x", "20,20,20");
        enter("position.x", "10,10,10");
        click("Union");
        openInspector();
        expectOverlap();

        enter("positionOfB.x", "20,0,0");
        clickAndWait("A ∪ B");
        QCOMPARE(rowText("A ∪ B"), "A ∪ B 16,000 8/12/6");
        QCOMPARE(rowText("A ∩ B"), "A ∩ B empty 0/0/0");
        QVERIFY(labelText("whyEmpty").endsWith("only touch, face to face."));
        QVERIFY(legend().contains("On both, opposite 1"));
        QCOMPARE(labelText("blemishes"), "No slivers, tiny edges or contacts");

        enter("positionOfB.x", "20,20,0");
        awaitInspector();
        QCOMPARE(rowText("A ∪ B"), "A ∪ B 16,000 16/24/12");
        QCOMPARE(workspace().presentations().at(firstPart())->counts.shells, 2);
        QVERIFY(labelText("whyEmpty").endsWith("only touch, along an edge."));
        QCOMPARE(rowText("blemish0"), "Contact along an edge 20 mm");
        const Tracing mark = view().scene().tracings.back();
        QVERIFY(mark.color == view().scene().colors.problem);
        QVERIFY((mark.shape->bounds == Box{{20, 20, 0}, Vec3(20)}));
        qInfo("%d steps", steps());
        QVERIFY(steps() <= 16);
    }
};

PINION_TEST(TaskBooleansTest)

}  // namespace pinion

#include "task_booleans_test.moc"
