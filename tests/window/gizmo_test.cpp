#include "app/tools/gizmo.h"

#include "app/shell/actions.h"
#include "app/tools/dimension_labels.h"
#include "modeler/geometry/angle.h"
#include "tests/support/test_registry.h"
#include "tests/window/editing_driver.h"

namespace pinion {

class GizmoTest : public QObject, test::EditingDriver {
    Q_OBJECT

    const Gizmo& gizmo() const { return *window().features().findChild<Gizmo*>(); }

    /// A point of the gizmo, given in pixels along its axes.
    Vec3 onGizmo(const Vec3& pixels) const {
        const Transform& frame = gizmo().grip().frame;
        return frame(pixels * view().camera().pixelSizeAt(frame.shift));
    }

    void dragBy(const Vec3& from, const Vec3& offset, Qt::KeyboardModifiers keys = {}) {
        drag(pixelOf(from), pixelOf(from + offset), keys);
    }

    Box boundsOfPart(NodeId id) const { return std::ranges::find(view().scene().items, id, &SceneItem::id)->bounds(); }

private Q_SLOTS:
    void init() { openUnpainted(); }
    void cleanup() { close(); }

    void anArrowSnapsFacesTogetherInOneUndoStep() {
        const NodeId wall = addBox({10, 20, 20}, {37.3, 0, 0});
        const NodeId cube = addBox(Vec3(20));
        clickPoint({3, 3, 20});
        const int depth = workspace().history().depth();
        dragBy(onGizmo({70, 0, 0}), {17, 0, 0});
        QVERIFY(boundsOfPart(cube).max.x == boundsOfPart(wall).min.x);
        QVERIFY(positionOf(cube) == Vec3(17.3, 0, 0));
        QCOMPARE(workspace().history().depth(), depth + 1);

        enter("offset.x", "4");
        QVERIFY(positionOf(cube) == Vec3(4, 0, 0));
        QCOMPARE(workspace().history().depth(), depth + 1);

        dragBy(onGizmo({70, 0, 0}), {13, 0, 0}, Qt::ControlModifier);
        QVERIFY(positionOf(cube).x != 17.3 && std::abs(positionOf(cube).x - 17) < 0.2);
        press(Qt::Key_Z, Qt::ControlModifier);
        window().actions().trigger("snap");
        dragBy(onGizmo({70, 0, 0}), {13, 0, 0}, Qt::ControlModifier);
        QVERIFY(positionOf(cube).x == 17.3);
    }

    void aHoleFollowsTheDragAndEscRestoresIt() {
        const NodeId drill = addDrilledPlate();
        const double whole = firstVolume();
        const Document before = document();
        pressAt(pixelOf(holeWall));
        hover(pixelOf(holeWall + Vec3(10, 0, 0)));
        hover(pixelOf(holeWall + Vec3(40, 0, 0)));
        QCOMPARE(workspace().selection(), Selection{drill});
        QVERIFY(positionOf(drill) == Vec3(60, 20, 0));
        QCOMPARE(firstVolume(), (24'000 + whole) / 2);
        press(Qt::Key_Escape);
        hover(pixelOf(holeWall + Vec3(20, 0, 0)));
        releaseAt(pixelOf(holeWall + Vec3(20, 0, 0)));
        QVERIFY(document() == before);
        QVERIFY(!workspace().history().reaches(1));
        QCOMPARE(workspace().selection(), Selection{drill});
    }

    void aDrillHeldByTheHubKeepsItsDepth() {
        const NodeId drill = addDrilledPlate();
        workspace().submit(setRotation(firstPart(), {0, 90, 0}));
        workspace().select({drill});
        settle();
        dragBy(onGizmo(Vec3(0)), {0, 5, -20});
        QVERIFY(positionOf(drill) == Vec3(40, 25, 0));
    }

    void theGhostMovesWhileTheWorkerIsBusy() {
        const NodeId drill = addDrilledPlate();
        clickPoint(holeWall);
        const Vec3 arrow = onGizmo({70, 0, 0});
        pressAt(pixelOf(arrow));
        workspace().submit(test::endlessCommand());
        for (const double distance : {5, 10}) {
            QTest::mouseMove(window().windowHandle(), pixelOf(arrow + Vec3(distance, 0, 0)));
        }
        QCOMPARE(boundsOfPart(drill).center().x, 30.0);
        QCOMPARE(positionOf(drill).x, 20.0);
        workspace().cancel();
        releaseAt(pixelOf(arrow));
    }

    void keysMoveTurnAndScale() {
        const NodeId box = addBox({20, 10, 10});
        clickPoint({3, 3, 10});
        press(Qt::Key_G);
        press(Qt::Key_Z);
        const Viewpoint viewpoint = view().camera().viewpoint();
        press(Qt::Key_Left);
        QVERIFY(view().camera().viewpoint() != viewpoint);
        type("1in/2");
        QVERIFY(positionOf(box) == Vec3(0, 0, 12.7));
        press(Qt::Key_G);
        type("1,2,-12.7");
        QVERIFY(positionOf(box) == Vec3(1, 2, 0));

        press(Qt::Key_R);
        type("90");
        QVERIFY((boundsOfPart(box) == Box{{6, -3, 0}, {16, 17, 10}}));
        press(Qt::Key_S);
        press(Qt::Key_Y);
        type("2");
        QVERIFY(document().node(box)->recipe.arguments["size"].vector() == Vec3(40, 10, 10));

        const Document before = document();
        press(Qt::Key_S);
        type("2mm");
        QVERIFY2(messages().contains("is a length"), qPrintable(messages()));
        press(Qt::Key_Escape);
        QVERIFY(document() == before);
    }

    void ringsAndScaleHandlesGoByThePivotAndTheAxes() {
        const NodeId box = addBox({40, 20, 10});
        clickPoint({3, 3, 10});
        click("Rotate Handles");
        drag(pixelOf(onGizmo(Vec3(0))), pixelOf({0, 0, 10}) + QPoint(3, 2));
        QVERIFY(gizmo().grip().frame.shift == Vec3(0, 0, 10));
        const auto onRing = [&](double degrees) { return pixelOf(onGizmo({directionAt(degrees) * ringRadius, 0})); };
        drag(onRing(-45), onRing(-17));
        QVERIFY(document().node(box)->placement.rotation == Vec3(0, 0, 30));
        QVERIFY(document().worldTransform(box)({0, 0, 10}) == Vec3(0, 0, 10));

        click("Scale Handles");
        click("Body Axes");
        drag(pixelOf(onGizmo({80, 0, 0})), pixelOf(onGizmo({125, 0, 0})));
        QVERIFY(document().node(box)->recipe.arguments["size"].vector() == Vec3(60, 20, 10));
    }

    void elementsMoveAndPush() {
        addBox(Vec3(20));
        addBox({10, 10, 33.3}, {30, 10, 0});
        press(Qt::Key_3);
        clickPoint({4, 4, 20});
        dragBy(onGizmo({0, 0, 70}), {0, 0, -5});
        QCOMPARE(firstVolume(), 6000.0);
        QCOMPARE(elementCount(), 1U);

        hover(pixelOf({10, 10, 15}));
        press(Qt::Key_E);
        hover(pixelOf({10, 10, 33}));
        QCOMPARE(firstVolume(), 400 * 33.3);
        clickPoint({10, 10, 33});
        QCOMPARE(elementCount(), 1U);

        // An inset of 5 works, and one of 50 cannot.
        const Document before = document();
        press(Qt::Key_I);
        QVERIFY(document() != before);
        press(Qt::Key_5);
        type("0");
        QVERIFY(document() == before);
        QVERIFY(!messages().isEmpty());
    }

    void draggingALiveFaceOffersToBake() {
        addDrilledPlate();
        press(Qt::Key_3);
        clickPoint({60, 5, 5});
        const Snapshot before = workspace().snapshot();
        dragBy(onGizmo({70, 0, 0}), {5, 0, 0});
        QVERIFY(workspace().snapshot() == before);
        const double volume = firstVolume();
        click("Bake and Move");
        press(Qt::Key_X);
        type("5");
        QCOMPARE(firstVolume(), volume + 2000);
    }

    void aPartHeldByACornerLandsOnAnother() {
        addBox(Vec3(20.5));
        const NodeId cube = addBox(Vec3(20), {40, 0, 0});
        clickPoint({43, 3, 20});
        drag(pixelOf({40, 0, 0}) + QPoint(3, -2), pixelOf({20.5, 0, 20.5}));
        QVERIFY(positionOf(cube) == Vec3(20.5, 0, 20.5));
    }

    void aDimensionIsTypedWhereItStands() {
        const NodeId drill = addDrilledPlate();
        clickPoint(holeWall);
        const DimensionLabels::Label label = window().features().findChild<DimensionLabels*>()->labels().at(0);
        QCOMPARE(label.text, "Ø 12");
        clickAt(view().mapTo(&window(), label.pill.center().toPoint()));
        type("25.4/2");
        QCOMPARE(document().node(drill)->recipe.arguments["radius"].number(), 6.35);
        QVERIFY(view().hasFocus());
    }

    void placeOnFaceTakesTwoClicks() {
        addBox({40, 40, 10});
        const NodeId block = addBox({6, 8, 12}, {55, 0, 0});
        clickPoint({57, 2, 12});
        click("Place on face");
        clickPoint({61, 3, 5});
        clickPoint({20, 20, 10});
        QVERIFY((boundsOfPart(block) == Box{{14, 16, 10}, {26, 24, 16}}));
        enter("gap", "2");
        QCOMPARE(boundsOfPart(block).min.z, 12.0);
    }
};

PINION_TEST(GizmoTest)

}  // namespace pinion

#include "gizmo_test.moc"
