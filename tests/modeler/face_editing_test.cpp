#include <QTest>
#include <numbers>

#include "modeler/analysis/places.h"
#include "modeler/editing/edges.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/hole.h"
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

Body drilledAt(const Body& body, const Vec3& point, double diameter, double depth = 0, int sides = 32) {
    return drilled(body, {faceAt(body, point), point, diameter, depth, sides}, strictly());
}

Body bridgedAt(const Body& body, const Vec3& first, const Vec3& second) {
    return bridge(body, faceAt(body, first), faceAt(body, second), strictly());
}

Body drawnOnCube(const std::vector<Vec3>& points, bool closed) {
    const Body cube = makeBox(Vec3(10));
    return imprint(cube, facesAt(cube, {{5, 5, 10}}), points, closed);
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

    void bracketHasItsExactFigures() {
        Body bracket = unionOf(makeBox({60, 40, 5}), makeBox({5, 40, 40}));
        bracket = drilledAt(drilledAt(drilledAt(bracket, {45, 10, 5}, 6), {45, 30, 5}, 6), {5, 20, 25}, 10);
        QCOMPARE(figuresOf(bracket), "18328.8893; 204/306/104");
        for (const Vec3& point : {Vec3(48, 10, 5), Vec3(45, 7, 0), Vec3(5, 25, 25), Vec3(0, 20, 30)}) {
            expectClose(glm::distance(bracket.position(vertexAt(bracket, point)), point), 0, "the error", 0);
        }
    }

    void aHoleGoesThroughOneWallOrToItsDepth() {
        const Body tube = differenceOf(makeBox(Vec3(20)), boxBetween({2, 2, 0}, {18, 18, 20}));
        QCOMPARE(drillFor(tube, {faceAt(tube, {0, 10, 10}), {}, 4}).length, 2.0);
        QCOMPARE(figuresOf(drilledAt(tube, {0, 10, 10}, 4, 0, 4)), "2864; 24/36/14");
        QCOMPARE(figuresOf(drilledAt(tube, {0, 10, 10}, 4, 1, 4)), "2872; 24/36/15");
        const Body wedge = makePrism({{0, 0}, {20, 0}, {0, 20}}, {}, 20);
        QCOMPARE(figuresOf(drilledAt(wedge, {0, 10, 10}, 4, 0, 4)), "3920; 14/21/9");
        QVERIFY(failureOf([&] { drilled(tube, {faceAt(tube, {0, 9, 9}), Vec3(30), 4}); }).contains("outside the face"));
    }

    void aBridgeIsAStrutOrATunnel() {
        const Body cube = makeBox(Vec3(10));
        QCOMPARE(figuresOf(bridgedAt(unionOf(cube, moved(cube, {0, 0, 15})), {5, 5, 10}, {5, 5, 15})), "2500; 8/12/6");
        QCOMPARE(figuresOf(bridgedAt(insetAt(insetAt(cube, {5, 5, 10}, 2), {5, 5, 0}, 2), {5, 5, 10}, {5, 5, 0})),
                 "640; 16/24/10");
        QVERIFY(failureOf([&] { bridgedAt(cube, {5, 5, 10}, {0, 5, 5}); }).startsWith("These faces touch"));
    }

    void aBridgeJoinsFacesOfDifferentShapes() {
        const Body octagon = makePrism({{3, 0}, {7, 0}, {10, 3}, {10, 7}, {7, 10}, {3, 10}, {0, 7}, {0, 3}}, {}, 5);
        const Body apart = unionOf(makeBox(Vec3(10)), moved(octagon, {0, 0, 16}));
        QCOMPARE(figuresOf(bridgedAt(apart, {5, 5, 10}, {5, 5, 16})), "1974; 24/36/14");
    }

    void anOutlineIsClippedToItsFace() {
        const Body inside = drawnOnCube({{2, 2, 10}, {2, 8, 10}, {8, 8, 10}, {8, 2, 10}}, true);
        QCOMPARE(figuresOf(pushedAt(inside, {5, 5, 10}, 1)), "1036; 16/24/11");
        const Body overhanging = drawnOnCube({{5, 5, 10}, {15, 5, 10}, {15, 15, 10}, {5, 15, 10}}, true);
        QCOMPARE(figuresOf(overhanging), "1000; 11/16/7");
        QCOMPARE(figuresOf(pushedAt(overhanging, {8, 8, 10}, -4)), "900; 14/21/9");
        QCOMPARE(figuresOf(drawnOnCube({{2, 2, 10}, {8, 8, 10}, {8, 2, 10}, {2, 8, 10}}, true)), "1000; 13/18/8");
    }

    void anOpenLineMustReachTheEdges() {
        QCOMPARE(figuresOf(drawnOnCube({{0, 0, 10}, {7, 3, 10}, {7, 12, 10}}, false)), "1000; 10/15/7");
        QVERIFY(failureOf([] { drawnOnCube({{0, 0, 10}, {7, 3, 10}}, false); }).startsWith("The line does not divide"));
    }
};

PINION_TEST(FaceEditingTest)

}  // namespace pinion::test

#include "face_editing_test.moc"
