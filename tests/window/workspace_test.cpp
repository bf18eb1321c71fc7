#include <QSignalSpy>
#include <QThread>

#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class WorkspaceTest : public QObject {
    Q_OBJECT

    static Command resizing(NodeId box, double side) {
        return setArgument(box, operationNamed("box").parameters.front(), Vec3(side));
    }

private Q_SLOTS:
    void undoAndRedoRestoreSnapshots() {
        test::Bench bench;
        const NodeId box = bench.addCube(2);
        const Document small = bench.document();
        bench.run(resizing(box, 3));
        bench.command("delete", {box});
        bench.workspace.undo();
        bench.workspace.undo();
        test::settle(bench.workspace);
        QVERIFY(bench.document() == small);
        QCOMPARE(bench.workspace.selection(), Selection{box});
        QCOMPARE(bench.volume(box), 8.0);

        bench.workspace.redo();
        test::settle(bench.workspace);
        QCOMPARE(bench.volume(box), 27.0);
        bench.run(setName(box, "Block"));
        QVERIFY(!bench.workspace.history().reaches(1));
        for (int step = 0; step < 10; ++step) {
            bench.workspace.undo();
        }
        test::settle(bench.workspace);
        QVERIFY(bench.document().parts().empty());
    }

    void aFailureChangesNothingAndNamesThePart() {
        test::Bench bench;
        const NodeId box = bench.addCube(2);
        const Document before = bench.document();
        bench.run(resizing(box, 0));
        QVERIFY(bench.said.startsWith("Box: "));
        QVERIFY(bench.document() == before);
        QVERIFY(!bench.workspace.history().reaches(-2));

        bench.workspace.submit(resizing(box, 0));
        bench.run(setName(box, "Block"));
        QVERIFY(bench.said.startsWith("Box: "));
        bench.run(setName(box, "Brick"));
        QCOMPARE(bench.said, "");
    }

    void workRunsOnAnotherThread() {
        test::Bench bench;
        const QThread* worker = QThread::currentThread();
        bench.run({"Look", [&](Draft&) { worker = QThread::currentThread(); }});
        QVERIFY(worker != QThread::currentThread());
        QVERIFY(!bench.workspace.history().reaches(-1));
    }

    void cancellingAndUndoingStopWork() {
        for (const auto stop : {&Workspace::cancel, &Workspace::undo}) {
            test::Bench bench;
            bench.addCube(2);
            const Document before = bench.document();
            QSignalSpy progress(&bench.workspace, &Workspace::progressed);
            bench.workspace.submit(test::endlessCommand());
            QVERIFY(progress.wait());
            (bench.workspace.*stop)();
            test::settle(bench.workspace);
            QVERIFY(bench.document() == before);
        }
    }

    void theNewestRequestWinsAndOthersAreNotLost() {
        test::Bench bench;
        const NodeId box = bench.addCube(1);
        bench.workspace.submit(test::endlessCommand(resizing(box, 1).subject));
        bench.workspace.submit(setName(box, "Block"));
        for (int side = 2; side <= 5; ++side) {
            bench.workspace.submit(resizing(box, side));
        }
        test::settle(bench.workspace);
        QCOMPARE(bench.volume(box), 125.0);
        QCOMPARE(bench.document().node(box)->name, "Block");
        QVERIFY(bench.workspace.history().reaches(-3) && !bench.workspace.history().reaches(-4));
    }
};

PINION_TEST(WorkspaceTest)

}  // namespace pinion

#include "workspace_test.moc"
