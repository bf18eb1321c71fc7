#include "app/tools/snapping.h"

#include "app/document/document_scene.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class SnappingTest : public QObject {
    Q_OBJECT

    Stage stage_;
    Camera camera_;

    QString labelNear(const Vec3& point) const {
        const std::optional<Snap> snap = snapToModel(stage_, camera_, camera_.project(point) + Vec2(2, 2));
        if (!snap) {
            return "Nothing";
        }
        return labelOf(snap->kind) + (snap->point == point ? ", exactly" : "");
    }

private Q_SLOTS:
    void initTestCase() {
        test::Bench bench;
        const NodeId plate = bench.apply("box", {}, {{"size", Vec3(60, 40, 10)}});
        const NodeId drill = bench.apply("cylinder", {}, {{"radius", 6}, {"height", 10}});
        bench.run(setPosition(drill, {15.1, 12.3, 0}));
        bench.run(setPosition(bench.apply("difference", {plate, drill}), {0, 0, 5}));
        const Scene scene{.items = sceneItemsOf(bench.document(), {}, bench.workspace.presentations())};
        stage_.update(scene);
        camera_.resize({900, 700});
        camera_.frame(scene.bounds());
    }

    void findsEachKindOfFeature() {
        QCOMPARE(labelNear({60, 0, 15}), "Vertex, exactly");
        QCOMPARE(labelNear({30, 0, 15}), "Midpoint, exactly");
        QCOMPARE(labelNear({30, 20, 15}), "Face centre, exactly");
        QCOMPARE(labelNear({15.1, 12.3, 15}), "Hole centre, exactly");
        QCOMPARE(labelNear({45, 0, 15}), "Edge");
        QCOMPARE(labelNear({45, 10, 15}), "Face");
        QCOMPARE(labelNear({90, 0, 0}), "Nothing");
    }

    void passesOverWhatIsHidden() {
        QCOMPARE(labelNear({0, 40, 5}), "Face");
        QVERIFY(!labelNear({15.1, 12.3, 5}).startsWith("Hole"));
    }

    void staysInAPlane() {
        const Plane ground{{0, 0, 1}, {0, 0, 5}};
        const auto snapNear = [&](const Vec3& point) {
            return snapInPlane(stage_, camera_, camera_.project(point), ground).value_or(Snap{});
        };
        QVERIFY(snapNear({60.1, 0.1, 5}).kind == SnapKind::Vertex);
        QVERIFY(snapNear({60, 0, 15}).kind == SnapKind::Grid);
        QVERIFY(snapNear({70.1, -9.9, 5}).point == Vec3(70, -10, 5));
    }
};

PINION_TEST(SnappingTest)

}  // namespace pinion

#include "snapping_test.moc"
