#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

Body cubeAt(const Vec3& corner, double side = 2) {
    return boxBetween(corner, corner + side);
}

constexpr Color earlierColor{255, 0, 0, 255};
constexpr Color laterColor{0, 0, 255, 255};

double areaOfColor(const Body& body, Color color) {
    double area = 0;
    for (const FaceId face : body.faces()) {
        area += body.color(face) == color ? body.fittedPlane(face).area : 0;
    }
    return area;
}

Body mengerSponge() {
    return bsub(std::array{cubeAt({0, 0, 0}, 3), boxBetween({0, 1, 1}, {3, 2, 2}), boxBetween({1, 0, 1}, {2, 3, 2}),
                           boxBetween({1, 1, 0}, {2, 2, 3})},
                strictly());
}

}  // namespace

class BooleanTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void overlappingCubesInAllCombinations() {
        const Combinations all = combine(cubeAt({0, 0, 0}, 20), cubeAt({10, 10, 10}, 20), strictly());
        expectSolid(all.either, 15000, 4200);
        expectSolid(all.both, 1000, 600);
        expectSolid(all.aMinusB, 7000, 2400);
        expectSolid(all.bMinusA, 7000, 2400);
        expectSolid(all.exclusive, 14000, 4800);
        QCOMPARE(countsText(all.either), textOf({20, 30, 12, 0, 1, 0}));
        QCOMPARE(countsText(all.both), textOf({8, 12, 6, 0, 1, 0}));
        QCOMPARE(countsText(all.aMinusB), textOf({14, 21, 9, 0, 1, 0}));
        QCOMPARE(countsText(all.exclusive), textOf({28, 42, 18, 0, 2, 0}));
        expectSameSolid(bxor(std::array{cubeAt({0, 0, 0}, 20), cubeAt({10, 10, 10}, 20)}), all.exclusive);
    }

    void overlappingCubesHaveOneLoopOfSixPiercings() {
        for (const Way way : {Way::Trace, Way::Facets}) {
            const Inspection inspection = inspect(cubeAt({0, 0, 0}), cubeAt({1, 1, 1}), strictly(), way);
            QCOMPARE(inspection.traced, way == Way::Trace);
            QCOMPARE(inspection.surfaceLoops.size(), 1U);
            QCOMPARE(inspection.surfaceLoops[0].size(), 6U);
            QCOMPARE(std::ranges::count(inspection.facets, Tag::Inside, &Facet::tag), 6);
            QCOMPARE(std::ranges::count(inspection.facets, Tag::Outside, &Facet::tag), 12);
        }
    }

    // Baumgart's four special cases

    void noIntersectionWhenApart() {
        for (const Way way : {Way::Trace, Way::Facets}) {
            const Body a = cubeAt({0, 0, 0});
            const Body b = cubeAt({5, 0.5, 0.5});
            QVERIFY(intersectionOf(a, b, way).empty());
            QCOMPARE(differenceBetween(differenceOf(a, b, way), a), "");
            QCOMPARE(countsText(unionOf(a, b, way)), textOf({16, 24, 12, 0, 2, 0}));
        }
    }

    void noIntersectionWhenOneIsInside() {
        for (const Way way : {Way::Trace, Way::Facets}) {
            const Body outer = cubeAt({0, 0, 0}, 4);
            const Body inner = cubeAt({1, 1, 1});
            expectSolid(intersectionOf(outer, inner, way), 8, 24);
            expectSolid(unionOf(inner, outer, way), 64, 96);
            QVERIFY(differenceOf(inner, outer, way).empty());
            const Body hollow = differenceOf(outer, inner, way);
            expectSolid(hollow, 56, 120);
            QVERIFY(intersectionOf(hollow, cubeAt({1.5, 1.5, 1.5}, 1), way).empty());
            expectSolid(unionOf(hollow, cubeAt({0.5, 0.5, 0.5}, 3), way), 64, 96);
        }
    }

    void holesInFacesBecomeRings() {
        for (const Way way : {Way::Trace, Way::Facets}) {
            const Body plate = boxBetween({0, 0, 0}, {6, 6, 1});
            const Body frame = differenceOf(plate, boxBetween({1, 1, -1}, {5, 5, 2}), way);
            QCOMPARE(countsText(frame), textOf({16, 24, 10, 2, 1, 1}));
            const Body tube = differenceOf(boxBetween({1, 1, -1}, {5, 5, 2}), boxBetween({2, 2, -2}, {4, 4, 3}), way);
            const Body withIsland = differenceOf(plate, tube, way);
            QCOMPARE(countsText(withIsland), textOf({24, 36, 16, 2, 2, 1}));
            expectSolid(withIsland, 24, 96);
        }
    }

    void shortEdgesBelowToleranceVanish() {
        const Body united = unionOf(cubeAt({0, 0, 0}), cubeAt({1, 1e-13, -1e-13}));
        QCOMPARE(countsText(united), textOf({8, 12, 6, 0, 1, 0}));
        expectSolid(united, 12, 32);
    }

    void shortEdgesAboveToleranceSurvive() {
        const Body united = unionOf(cubeAt({0, 0, 0}), cubeAt({1, 1e-7, 0}));
        QCOMPARE(countsText(united), textOf({16, 24, 10, 0, 1, 0}));
        expectSolid(united, 12 + 2e-7, 32 + 6e-7, 1e-12);
    }

    void coincidentFacesUnite() {
        const Body a = cubeAt({0, 0, 0});
        const Body b = cubeAt({2, 0, 0});
        QCOMPARE(countsText(unionOf(a, b)), textOf({8, 12, 6, 0, 1, 0}));
        QVERIFY(intersectionOf(a, b).empty());
        expectSolid(differenceOf(a, b), 8, 24);
        QCOMPARE(unlessRefused([&] { unionOf(a, b, Way::Trace); }, "declines"), "");
        QCOMPARE(std::ranges::count(inspect(a, b).facets, Tag::OnOpposite, &Facet::tag), 1);
    }

    void coincidentEdgesAndCornersStayApart() {
        for (const Vec3& corner : {Vec3(2, 2, 0), Vec3(2, 2, 2)}) {
            const Body touching = unionOf(cubeAt({0, 0, 0}), cubeAt(corner));
            QCOMPARE(countsText(touching), textOf({16, 24, 12, 0, 2, 0}));
            expectSolid(touching, 16, 48);
        }
    }

    void coincidentBodies() {
        const Body torus = transformed(makeTorus(3, 1, 12, 7), Transform::rotation({1, 2, 3}, 40));
        QVERIFY(differenceOf(torus, torus).empty());
        QVERIFY(bxor(std::array{torus, torus}, strictly()).empty());
        QCOMPARE(countsText(unionOf(torus, torus)), countsText(torus));
        QCOMPARE(std::ranges::count(inspect(torus, torus).facets, Tag::OnSame, &Facet::tag), torus.faceCount());
    }

    // Operands

    void mengerSpongeInOnePass() {
        const Body sponge = mengerSponge();
        QCOMPARE(countsText(sponge), textOf({40, 72, 30, 6, 1, 5}));
        expectSolid(sponge, 20, 72);
    }

    void emptyOperandsAndAllSpace() {
        const Body cube = cubeAt({0, 0, 0});
        const Body space = everted({});
        expectSolid(unionOf({}, cube), 8, 24);
        expectSolid(differenceOf(cube, {}), 8, 24);
        expectSolid(intersectionOf(space, cube), 8, 24);
        QVERIFY(intersectionOf(cube, {}).empty() && differenceOf({}, cube).empty() && unionOf({}, {}).empty());
        expectSameSolid(differenceOf(space, cube), everted(cube));
        expectSameSolid(unionOf(cube, everted(cube)), space);
        expectSolid(combine({}, cube).exclusive, 8, 24);
        QCOMPARE(unlessRefused([] { bin({}); }, "at least one"), "");
    }

    void freelyEditedOperandIsRepairedFirst() {
        const Body heap = heapOf(std::array{cubeAt({0, 0, 0}), cubeAt({1, 0, 0})});
        expectSolid(differenceOf(heap, cubeAt({2, 0, 0})), 8, 24);
    }

    void operandThatOverlapsItselfUnnoticedIsRepairedToo() {
        Body doubled = heapOf(std::array{cubeAt({0, 0, 0}, 5), cubeAt({1, 1, 1}, 3)});
        markChecked(doubled);
        expectSolid(intersectionOf(doubled, cubeAt({2, 2, 2}, 1)), 1, 6);
    }

    // Work follows the intersection

    void distantFacesKeepIdsColorsAndSubdivisions() {
        Body bar = boxBetween({0, 0, 0}, {10, 2, 2});
        const Corner side = sideBetween(bar, {10, 0, 0}, {10, 2, 0});
        const Corner diagonal = mkfe(bar, {side, bar.next(bar.next(side))});
        paint(bar, bar.face(diagonal), {1, 2, 3, 255});
        const Corner endSide = sideBetween(bar, {10, 2, 0}, {10, 0, 0});
        const FaceId end = bar.face(endSide);
        const Corner endDiagonal = mkfe(bar, {endSide, bar.next(bar.next(endSide))});
        for (const Vec3& corner : {Vec3(-1, -1, 1), Vec3(0, 0, 1)}) {
            const Body notched = differenceOf(bar, cubeAt(corner));
            measureSolid(notched);
            QCOMPARE(notched.face(diagonal), bar.face(diagonal));
            QCOMPARE(notched.color(bar.face(diagonal)), bar.color(bar.face(diagonal)));
            QCOMPARE(notched.face(endDiagonal.mate()), end);
            QCOMPARE(notched.position(endDiagonal), bar.position(endDiagonal));
        }
    }

    void untouchedBlocksShareStorageAndTrees() {
        const Body ball = makeSphere(10, 128);
        for (const Way way : {Way::Trace, Way::Facets}) {
            const Body dented = differenceOf(ball, cubeAt({9.03, 0.11, 0.17}), way);
            const Index blocks = ball.records().faces.blockCount();
            Index shared = 0;
            for (Index block = 0; block < blocks; ++block) {
                shared += &faceTreeOf(dented, block) == &faceTreeOf(ball, block) ? 1 : 0;
            }
            QVERIFY2(shared > blocks * 3 / 4 && shared < blocks, qPrintable(QString::number(shared)));
        }
    }

    void manyFlushHolesInOnePlate() {
        constexpr int across = 12;
        std::vector operands{boxBetween({0, 0, 0}, {across, across, 1})};
        const Body drill = makeCylinder(0.4, 1, 8);
        for (int k = 0; k < across * across; ++k) {
            operands.push_back(moved(drill, Vec3(k % across, k / across, 0) + Vec3(0.5, 0.5, 0)));
        }
        const Body plate = bsub(operands, strictly());
        QCOMPARE(countsOf(plate).handles, across * across);
        QCOMPARE(plate.faceCount(), 6U + (8 * across * across));
        expectClose(measureSolid(plate).volume, across * across * (1 - measuresOf(drill).volume), "the volume");
        expectSameSolid(mkcnvx(plate), plate);
    }

    // Colours

    void flushFacesTakeTheEarlierColor() {
        const Body united = unionOf(painted(cubeAt({0, 0, 0}), earlierColor), painted(cubeAt({1, 0, 0}), laterColor));
        QCOMPARE(united.faceCount(), 10U);
        expectClose(areaOfColor(united, earlierColor), 20, "the area of the earlier colour");
    }

    // Here the nudge leaves slivers that lie in the plane of another face than the one they came from.
    void sliversOfTangentFacesCarryNoColorIntoOtherPlanes() {
        const Transform shrink = Transform::scaling(Vec3(0.3));
        const Body upright = painted(transformed(makeCylinder(1, 1, 12), shrink), laterColor);
        const Body leaning =
            painted(transformed(makeCylinder(1, 1, 12), shrink * Transform::rotation({1, 0, 0}, 30)), earlierColor);
        for (const auto boolean : {unionOf, intersectionOf, differenceOf}) {
            expectSameSolid(boolean(leaning, upright, Way::Fastest),
                            boolean(painted(leaning, {}), painted(upright, {}), Way::Fastest));
        }
    }

    void twinThatTheNudgeHidesStillGivesItsColor() {
        const Transform placement =
            Transform::scaling(Vec3(0.1)) * Transform::translation({0, 2, 0}) * Transform::rotation({0, 1, 0}, 15);
        const Body ball = transformed(makeSphere(1, 12), placement);
        for (const auto boolean : {unionOf, intersectionOf}) {
            expectClose(areaOfColor(boolean(painted(ball, earlierColor), painted(ball, laterColor), Way::Fastest),
                                    earlierColor),
                        measuresOf(ball).area, "the area of the earlier colour");
        }
    }

    // Long work

    void reportsProgressAndStopsAtAnyStage() {
        const std::array operands{makeSphere(1, 16), moved(makeSphere(1, 16), {1, 0, 0})};
        int reports = 0;
        const Body whole =
            bun(operands, {.onProgress = [&](std::string_view stage, double fraction) {
                    ++reports;
                    expect(!stage.empty() && fraction >= 0 && fraction <= 1, "a report has a stage and a fraction");
                }});
        QVERIFY(reports >= 5);
        for (int last = 1; last < reports; ++last) {
            const std::stop_source stop;
            int seen = 0;
            const Context context{stop.get_token(), [&](std::string_view, double) {
                                      if (++seen == last) {
                                          stop.request_stop();
                                      }
                                  }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, bun(operands, context));
        }
        QCOMPARE(differenceBetween(bun(operands), whole), "");
    }

    void aSlantingDrillFindsTheSameFacesAlongItsPlanes() {
        const Body ball = makeSphere(10, 48);
        const Body drill = transformed(boxBetween({-1, -2, -20}, {1, 2, 20}), Transform::rotation({1, 2, 0}, 50));
        expectSameSolid(differenceOf(ball, drill), differenceOf(ball, drill, Way::Grid));
        expectSameSolid(intersectionOf(drill, ball, Way::Facets), intersectionOf(drill, ball, Way::Grid));
    }
};

PINION_TEST(BooleanTest)

}  // namespace pinion::test

#include "boolean_test.moc"
