#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class TreeCommandsTest : public QObject {
    Q_OBJECT

    static Vec3 originOf(const test::Bench& bench, NodeId id) { return bench.document().worldTransform(id)(Vec3(0)); }

private Q_SLOTS:
    void aGroupMovesAsOneAndUngroupingMovesNothing() {
        test::Bench bench;
        const NodeId first = bench.addCube(2);
        const NodeId second = bench.addCube(2, {5, 0, 0});
        bench.command("group", {first, second});
        const NodeId group = bench.workspace.selection().at(0);
        bench.run(setRotation(group, {0, 0, 90}));
        bench.run(setPosition(group, {0, 0, 7}));
        QVERIFY(originOf(bench, second) - originOf(bench, first) == Vec3(0, 5, 0));
        const Transform placed = bench.document().worldTransform(second);
        bench.command("ungroup", {group});
        QCOMPARE(idsOf(bench.document().roots()), (Selection{first, second}));
        QVERIFY(bench.document().worldTransform(second) == placed);
    }

    void attachingToABooleanAddsATool() {
        test::Bench bench;
        const NodeId result = bench.apply("difference", {bench.addCube(4), bench.addCube(1)});
        bench.run(setPosition(result, {10, 0, 0}));
        const NodeId tool = bench.addCube(2, {12, 2, 2});
        bench.run(attachNodes({tool}, result));
        QCOMPARE(bench.volume(result), 55.0);
        bench.run(attachNodes({result}, tool));
        QCOMPARE(bench.said, "Difference cannot be put inside itself.");
        bench.run(attachNodes({tool}, 0));
        QCOMPARE(bench.volume(result), 63.0);
        QVERIFY(originOf(bench, tool) == Vec3(12, 2, 2));
    }

    void aToolThatLeavesItsTargetIsNamed() {
        test::Bench bench;
        const Selection cubes{bench.addCube(4), bench.addCube(1), bench.addCube(1, Vec3(2))};
        bench.apply("difference", cubes);
        bench.run(setPosition(cubes[2], Vec3(3)));
        QCOMPARE(bench.said, "");
        bench.run(setPosition(cubes[2], Vec3(4)));
        QCOMPARE(bench.said, "Box 3 removes nothing: it only touches Box.");
    }

    void operandsNestWhereTheyAre() {
        test::Bench bench;
        const Selection cubes{bench.addCube(4), bench.addCube(2), bench.addCube(2, Vec3(1))};
        const NodeId result = bench.apply("difference", cubes);
        QCOMPARE(bench.volume(result), 49.0);
        bench.command("intersection", {cubes[1], cubes[2]});
        QCOMPARE(bench.volume(result), 63.0);
    }

    void isolatingHidesTheRestUntilAllAreShown() {
        test::Bench bench;
        const Selection cubes{bench.addCube(1), bench.addCube(2), bench.addCube(3)};
        bench.command("group", {cubes[0], cubes[1]});
        bench.command("isolate", {cubes[1]});
        QCOMPARE(idsOf(bench.document().visibleParts()), Selection{cubes[1]});
        bench.command("showAll");
        QCOMPARE(idsOf(bench.document().visibleParts()), cubes);
    }

    void cancellingOrUndoingHalfAGestureTakesBackAllOfIt() {
        for (const auto stop : {&Workspace::cancel, &Workspace::undo}) {
            test::Bench bench;
            const NodeId cube = bench.addCube(1);
            Command move = setPosition(cube, {5, 0, 0});
            Command slow = test::endlessCommand();
            slow.gesture = move.gesture = bench.workspace.newGesture();
            bench.run(move);
            bench.workspace.submit(slow);
            (bench.workspace.*stop)();
            test::settle(bench.workspace);
            QCOMPARE(originOf(bench, cube).x, 0.0);
        }
    }

    void workQueuedBehindAnOpenNeverReachesTheNewDocument() {
        test::Bench bench;
        const NodeId cube = bench.addCube(1);
        bool written = false;
        bench.workspace.submit({.title = "Open", .apply = [](Draft& draft) { draft.startsHistory = true; }});
        bench.workspace.submit(setPosition(cube, {5, 0, 0}));
        bench.run({.title = "Save", .apply = [&](Draft&) { written = true; }, .kind = CommandKind::WriteFile});
        QVERIFY(!written && originOf(bench, cube).x == 0);
        QCOMPARE(bench.said, "Save was cancelled: no file was written.");
    }

    void undoPassesASaveBy() {
        test::Bench bench;
        bench.addCube(1);
        std::size_t saved = 0;
        bench.workspace.submit({.title = "Save",
                                .apply =
                                    [&](Draft& draft) {
                                        QTest::qSleep(20);
                                        draft.context.throwIfCancelled();
                                        saved = draft.document.roots().size();
                                    },
                                .kind = CommandKind::WriteFile});
        bench.workspace.undo();
        test::settle(bench.workspace);
        QVERIFY(saved == 1 && bench.document().roots().empty());
    }

    void aGestureIsOneStepAndCanBeAbandoned() {
        test::Bench bench;
        const NodeId cube = bench.addCube(1);
        const Gesture gesture = bench.workspace.newGesture();
        for (int x = 1; x <= 50; ++x) {
            Command move = setPosition(cube, {x, 0, 0});
            move.gesture = gesture;
            bench.workspace.submit(move);
        }
        test::settle(bench.workspace);
        QCOMPARE(originOf(bench, cube).x, 50.0);
        QCOMPARE(bench.workspace.history().depth(), 2);
        bench.workspace.abandon(gesture);
        test::settle(bench.workspace);
        QCOMPARE(originOf(bench, cube).x, 0.0);
        QVERIFY(bench.workspace.history().depth() == 1 && !bench.workspace.history().reaches(1));
    }
};

PINION_TEST(TreeCommandsTest)

}  // namespace pinion

#include "tree_commands_test.moc"
