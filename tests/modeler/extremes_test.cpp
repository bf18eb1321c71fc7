#include <QTest>

#include "modeler/boolean/cut.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

Body thinCup() {
    return differenceOf(boxBetween({0, 0, 0}, {10, 10, 8}), boxBetween({0.01, 0.01, 0.01}, {9.99, 9.99, 8}));
}

QString warningsOf(const std::function<void(const Context&)>& work) {
    QString warnings;
    work({.onWarning = [&](const std::string& sentence) { warnings += QString::fromStdString(sentence); }});
    return warnings;
}

}  // namespace

class ExtremesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hugeCutterLeavesThinWalls() {
        const Body cup = thinCup();
        const Body trimmed = differenceOf(cup, boxBetween({-1e9, -1e9, 5}, {1e9, 1e9, 1e9}));
        expectSameSolid(trimmed, cut(cup, {{0, 0, 1}, {0, 0, 5}}).below, 1e-11);
        QCOMPARE(countsText(trimmed), countsText(cup));
    }

    void hugeTiltedCutterIsAsGoodAsItsOwnRounding() {
        forSeeds(10, [](Random& random) {
            const Transform turn = anyPlacement(random, 0);
            const Body cutter = transformed(boxBetween({-1e8, -1e8, 0}, {1e8, 1e8, 1e8}), turn);
            const Body ball = makeSphere(1, 12);
            const Body half = differenceOf(ball, cutter);
            expectClose(measuresOf(half).volume, measuresOf(ball).volume / 2, "half the volume", 1e-6);
            expect(countsOf(half).shells == 1 && defectIn(half).isEmpty(), "it is one valid shell");
            expect(differenceOf(half, ball).empty(), "the half is flush with the ball");
        });
    }

    void hugeCutterThatIsNearlyLevelLeavesItsOwnPlane() {
        const Body cutter =
            transformed(boxBetween({-1e8, -1e8, 0}, {1e8, 1e8, 1e8}), Transform::rotation({1, 0, 0}, 1e-7));
        expectSolid(differenceOf(boxBetween(Vec3(-1), Vec3(1)), cutter), 4, 16, 1e-6);
    }

    void hugeOperandsBeforeASmallOneLeaveAThinSlab() {
        const std::array operands{boxBetween(Vec3(-1e8), {0x1p-11, 1e8, 1e8}),
                                  boxBetween({-0x1p-11, -1e8, -1e8}, Vec3(1e8)), boxBetween(Vec3(-1), Vec3(1))};
        expectClose(measureSolid(bin(operands, strictly())).volume, 0x1p-8, "the volume");
    }

    void fineBodyMeetsAToleranceCoarserThanItsEdges() {
        const Body speck = moved(makeSphere(1e-5, 48), {1, 1, 1});
        const Body body = unionOf(makeBox({1, 1, 1}), speck);
        const Body coarse = inSinglePrecision(boxBetween({0, 0, 1}, {1.1, 1.1, 1.1}));
        expectClose(measureSolid(unionOf(body, coarse)).volume, 1.121, "the volume", 1e-5);
    }

    void partFarFromTheOrigin() {
        const Vec3 far(1e7, -1e7, 1e7);
        const Body drill = moved(makeCylinder(1, 2, 16), {2, 2, 0});
        const Body part = differenceOf(moved(makeBox({4, 4, 2}), far), moved(drill, far));
        QCOMPARE(countsText(part), textOf({40, 60, 22, 2, 1, 1}));
        expectClose(measureSolid(part).volume, 32 - measuresOf(drill).volume, "the volume", 1e-7);
    }

    void partThatHasBeenFarAwayIsStillFlush() {
        const Body part = transformed(makeBox({1, 2, 3}), Transform::rotation({1, 2, 3}, 50));
        QVERIFY(bxor(std::array{moved(moved(part, Vec3(1e7)), Vec3(-1e7)), part}, strictly()).empty());
    }

    void smallPartOfAFaceMergedAtACoarserToleranceLeavesNoSheet() {
        // The two tops are one face within the tolerance of the long bar, but not within that of the small piece.
        const Body longBar = boxBetween({0, -1, -1}, {1000, 1, 0});
        const Body block = transformed(boxBetween({-1, -1, -1}, {0, 1, 0}), Transform::rotation({0, 1, 0}, 1e-6));
        const Body bar = unionOf(longBar, block);
        QCOMPARE(bar.faceCount(), 6U);
        const Body piece = intersectionOf(bar, transformed(makeSphere(1.2, 8), Transform::rotation({1, 2, 3}, 20)));
        QVERIFY(piece.precision() > 1e-8);
        QVERIFY(differenceOf(piece, bar).empty());
    }

    void tinyAndHugePartsKeepTheirCounts() {
        const Body cup = thinCup();
        for (const double factor : {1e-7, 1e-20, 1e20}) {
            const Transform scaling = Transform::scaling(Vec3(factor));
            const Body lid = transformed(boxBetween({0, 0, 8}, {10, 10, 9}), scaling);
            const Body closed = unionOf(transformed(cup, scaling), lid);
            QCOMPARE(countsText(closed), textOf({16, 24, 12, 0, 2, 0}));
            expectClose(measuresOf(closed).volume / std::pow(factor, 3), measuresOf(cup).volume + 100, "the volume");
        }
    }

    void saysWhereDoublesCannotHoldTheAnswer() {
        const Body far = moved(thinCup(), Vec3(1e9));
        const Body drill = moved(makeCylinder(1, 20, 8), Vec3(1e9));
        QVERIFY(warningsOf([&](const Context& c) { bsub(std::array{far, drill}, c); }).contains("finer than 0.12"));
        QVERIFY(warningsOf([&](const Context& c) { cut(far, {{1, 0, 0}, Vec3(1e9 + 5)}, c); }).contains("finer than"));
        const std::array speckAndBlock{makeBox(Vec3(1e-6)), makeBox(Vec3(1e6))};
        QVERIFY(warningsOf([&](const Context& c) { bun(speckAndBlock, c); }).contains("finer than"));
        QCOMPARE(warningsOf([&](const Context& c) { bin(speckAndBlock, c); }), "");
    }
};

PINION_TEST(ExtremesTest)

}  // namespace pinion::test

#include "extremes_test.moc"
