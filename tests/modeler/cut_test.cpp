#include "modeler/boolean/cut.h"

#include <QTest>
#include <numbers>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

Halves cutAt(const Body& body, const Vec3& normal, double offset) {
    return cut(body, Plane::fromEquation(normal, offset), strictly());
}

}  // namespace

class CutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cubeOnItsDiagonalShowsAHexagon() {
        const Halves halves = cutAt(boxBetween(Vec3(-10), Vec3(10)), {1, 1, 1}, 0);
        for (const Body& half : {halves.above, halves.below}) {
            QCOMPARE(countsText(half), textOf({10, 15, 7, 0, 1, 0}));
            expectSolid(half, 4000, 1200 + (300 * std::numbers::sqrt3));
        }
    }

    void cageOnItsDiagonalShowsAStar() {
        const Body cage =
            bsub(std::array{boxBetween(Vec3(-15), Vec3(15)), boxBetween({-15, -5, -5}, {15, 5, 5}),
                            boxBetween({-5, -15, -5}, {5, 15, 5}), boxBetween({-5, -5, -15}, {5, 5, 15})});
        const Halves halves = cutAt(cage, {1, 1, 1}, 0);
        for (const Body& half : {halves.above, halves.below}) {
            QCOMPARE((std::array{half.vertexCount(), half.edgeCount(), half.faceCount()}), (std::array{38U, 63U, 25U}));
            expectSolid(half, 10000, 3600 + (525 * std::numbers::sqrt3));
        }
    }

    void capsHaveHolesAndIslands() {
        const Body tube = differenceOf(boxBetween({-3, -3, 0}, {3, 3, 4}), boxBetween({-2, -2, 0}, {2, 2, 4}));
        const Halves halves = cutAt(unionOf(tube, boxBetween({-1, -1, 0}, {1, 1, 4})), {0, 0, 2}, 2);
        QCOMPARE(countsText(halves.below), textOf({24, 36, 16, 2, 2, 1}));
        expectSolid(halves.below, 24, 96);
        expectSolid(halves.above, 72, 192);
    }

    void ringsGoToThePiecesThatHoldThem() {
        Body plate = boxBetween({0, 0, 0}, {9, 3, 1});
        for (const double x : {1, 4, 7}) {
            plate = differenceOf(plate, boxBetween({x, 1, -1}, {x + 1, 2, 2}));
        }
        const Halves halves = cutAt(plate, {1, 0, 0}, 4.5);
        QCOMPARE(countsText(halves.above), textOf({24, 36, 14, 2, 1, 1}));
        expectSameSolid(halves.above, halves.below);
    }

    void planeThroughEdgesLeavesNoShortOnes() {
        const Halves halves = cutAt(makeBox({1, 1, 1}), {1, -1, 0}, 0);
        QCOMPARE(countsText(halves.above), textOf({6, 9, 5, 0, 1, 0}));
        QCOMPARE(countsText(halves.below), textOf({6, 9, 5, 0, 1, 0}));
    }

    void planeInFacesLeavesNoSheet() {
        const Halves halves =
            cutAt(unionOf(boxBetween({0, 0, 0}, {4, 2, 1}), boxBetween({2, 0, 1}, {7, 2, 2})), {0, 0, 1}, 1);
        expectSolid(halves.above, 10, 34);
        expectSolid(halves.below, 8, 28);
    }

    void planeThatMissesOrTouchesGivesTheWholeBody() {
        const Body cube = makeBox({1, 1, 1});
        for (const double offset : {1.0, 7.0}) {
            QCOMPARE(differenceBetween(cutAt(cube, {0, 0, 1}, offset).below, cube), "");
            QVERIFY(cutAt(cube, {0, 0, 1}, offset).above.empty());
            QCOMPARE(differenceBetween(cutAt(cube, {0, 0, -1}, -offset).above, cube), "");
        }
        QVERIFY(cutAt({}, {0, 0, 1}, 0).below.empty());
    }

    void shellsThatThePlaneMissesGoWhole() {
        const Body hollow = differenceOf(boxBetween({0, 0, 0}, {3, 3, 6}), boxBetween({1, 1, 1}, {2, 2, 2}));
        const Halves halves = cutAt(hollow, {0, 0, 1}, 3);
        expectSolid(halves.below, 26, 60);
        expectSolid(halves.above, 27, 54);
    }

    void piecesKeepTheirColors() {
        const Color red{255, 0, 0, 255};
        const Body half = cutAt(painted(makeBox({1, 1, 1}), red), {0, 0, 1}, 0.5).below;
        QCOMPARE(std::ranges::count(half.faces(), red, [&](FaceId face) { return half.color(face); }), 5);
    }

    void refusesWhatHasNoAnswer() {
        const Body cube = makeBox({1, 1, 1});
        QCOMPARE(unlessRefused([&] { cutAt(cube, {0, 0, 0}, 1); }, "normal"), "");
        QCOMPARE(unlessRefused([&] { cutAt(cube, {0, 0, 1}, std::nan("")); }, "offset"), "");
        QCOMPARE(unlessRefused([&] { cutAt(everted(cube), {0, 0, 1}, 0.5); }, "everted"), "");
    }
};

PINION_TEST(CutTest)

}  // namespace pinion::test

#include "cut_test.moc"
