#include <QTest>
#include <numbers>

#include "modeler/editing/edges.h"
#include "modeler/editing/faces.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Body pushedAt(const Body& body, const Vec3& point, double distance) {
    return pushPull(body, facesAt(body, {point}), distance, strictly());
}

Body insetAt(const Body& body, const Vec3& point, double distance) {
    return inset(body, facesAt(body, {point}), distance, strictly());
}

}  // namespace

class FaceEditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void trayHasItsExactFigures() {
        const Body rimmed = insetAt(makeBox({60, 40, 25}), {30, 20, 25}, 2);
        QCOMPARE(figuresOf(rimmed), "60000; 12/16/7");
        const Body tray = pushedAt(rimmed, {30, 20, 25}, -23);
        QCOMPARE(figuresOf(tray), "13632; 16/24/11");
        const auto uprights = edgesAt(tray, {{0, 0, 9}, {60, 0, 9}, {60, 40, 9}, {0, 40, 9}});
        QCOMPARE(figuresOf(chamfer(tray, uprights, 1)), "13582; 24/36/15");
    }

    void aBoxOnlyChangesItsSize() {
        QCOMPARE(figuresOf(pushedAt(makeBox(Vec3(10)), {5, 5, 10}, 5)), "1500; 8/12/6");
        QCOMPARE(figuresOf(pushedAt(makeBox(Vec3(10)), {5, 5, 10}, -4)), "600; 8/12/6");
        QCOMPARE(failureOf([] { pushedAt(makeBox(Vec3(10)), {5, 5, 10}, -12); }),
                 "A push of 12 leaves nothing of the body. Push less far.");
        QCOMPARE(failureOf([] { pushedAt(makeBox(Vec3(10)), {5, 5, 10}, 0); }),
                 "A push or pull of 0 changes nothing. Give a larger one.");
    }

    void pushingRightThroughMakesAHole() {
        const Body rimmed = insetAt(makeBox(Vec3(10)), {5, 5, 10}, 2);
        QCOMPARE(figuresOf(pushedAt(rimmed, {5, 5, 10}, -10)), "640; 16/24/10");
        QCOMPARE(figuresOf(pushedAt(rimmed, {5, 5, 10}, -30)), "640; 16/24/10");
        QCOMPARE(figuresOf(pushedAt(pushedAt(rimmed, {5, 5, 10}, -3), {5, 5, 7}, 3)), "1000; 8/12/6");
    }

    void pullingIntoAnotherPartUnites() {
        const Body fork = makePrism({{0, 0}, {30, 0}, {30, 20}, {20, 20}, {20, 5}, {10, 5}, {10, 20}, {0, 20}}, {}, 10);
        QCOMPARE(figuresOf(pushedAt(fork, {10, 10, 5}, 10)), "6000; 8/12/6");
        QCOMPARE(figuresOf(pushedAt(insetAt(fork, {10, 10, 5}, 2), {10, 10, 5}, 15)), "5160; 24/36/14");
    }

    void aPushSwallowsACavity() {
        const Body hollow = differenceOf(makeBox(Vec3(10)), boxBetween({4, 4, 7}, {6, 6, 9}));
        QCOMPARE(figuresOf(pushedAt(hollow, {5, 5, 10}, -5)), "500; 8/12/6");
    }

    void neighborsStayJoined() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(pushPull(box, facesAt(box, {{5, 5, 10}, {10, 5, 5}}), 2)), "1440; 8/12/6");
        const Body rod = makeCylinder(5, 10, 32);
        std::vector<FaceId> wall;
        std::ranges::copy_if(rod.faces(), std::back_inserter(wall),
                             [&](FaceId face) { return rod.plane(face).normal.z == 0; });
        const double growth = 1 + (1 / (5 * std::cos(std::numbers::pi / 32)));
        const Body thicker = pushPull(rod, wall, 1);
        QCOMPARE(thicker.faceCount(), 34U);
        expectClose(volumeOfSolid(thicker), volumeOfSolid(rod) * growth * growth, "the volume");
    }

    void insetGoesRoundHolesAndConcaveCorners() {
        const Body frame =
            makePrism({{0, 0}, {30, 0}, {30, 30}, {0, 30}}, {{{10, 10}, {20, 10}, {20, 20}, {10, 20}}}, 5);
        const Body rimmed = insetAt(frame, {5, 5, 5}, 2);
        QCOMPARE(figuresOf(rimmed), "4000; 24/32/12");
        QCOMPARE(figuresOf(pushedAt(rimmed, {5, 5, 5}, -1)), "3520; 32/48/20");
        const Body angle = makePrism({{0, 0}, {20, 0}, {20, 6}, {6, 6}, {6, 20}, {0, 20}}, {}, 5);
        QCOMPARE(figuresOf(pushedAt(insetAt(angle, {3, 3, 5}, 1), {3, 3, 5}, -1)), "892; 24/36/15");
    }

    void insetDropsShortEdgesAndNarrowNecks() {
        const Body clipped = makePrism({{1, 0}, {20, 0}, {20, 20}, {0, 20}, {0, 1}}, {}, 5);
        QCOMPARE(figuresOf(pushedAt(insetAt(clipped, {9, 9, 5}, 2), {9, 9, 5}, -1)), "1741.5; 18/27/12");
        const Body dumbbell =
            makePrism({{0, 0}, {30, 0}, {30, 10}, {20, 10}, {20, 2}, {10, 2}, {10, 10}, {0, 10}}, {}, 5);
        QCOMPARE(figuresOf(insetAt(dumbbell, {5, 5, 5}, 2)), "1100; 24/32/12");
    }

    void tooWideAnInsetNamesTheLimit() {
        QCOMPARE(failureOf([] { insetAt(makeBox({60, 40, 25}), {30, 20, 25}, 25); }),
                 "An inset of 25 leaves nothing of this face; it must be less than 20.");
    }
};

PINION_TEST(FaceEditingTest)

}  // namespace pinion::test

#include "face_editing_test.moc"
