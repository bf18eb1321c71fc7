#include <QTest>
#include <numbers>

#include "modeler/analysis/places.h"
#include "modeler/editing/bore_edits.h"
#include "modeler/editing/hole.h"
#include "modeler/editing/round.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

double boreArea(double diameter) {
    return 4 * diameter * diameter * std::sin(std::numbers::pi / 16);
}

Body boredAt(const Body& body, const Vec3& center, double diameter, double depth = 0, const Recess& recess = {}) {
    return drilled(body, {faceAt(body, center), center, diameter, depth, 32, recess}, strictly());
}

Body boredBracket() {
    const Body frame = unionOf(makeBox({60, 40, 5}), makeBox({5, 40, 40}));
    return boredAt(boredAt(boredAt(frame, {45, 10, 5}, 6), {45, 30, 5}, 6), {5, 20, 25}, 10);
}

void expectImported(const Body& body, double volume, const QString& counts) {
    expectClose(volumeOfSolid(body), volume, "the volume", 0.005);
    QCOMPARE(figuresOf(body).section("; ", 1), counts);
}

}  // namespace

class BoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHoleMayBeCountersunkAndCounterbored() {
        const Body block = makeBox({40, 40, 10});
        const double plain = 16'000 - (10 * boreArea(4));
        const double cone =
            (2 * (boreArea(8) + std::sqrt(boreArea(8) * boreArea(4)) + boreArea(4)) / 3) - (2 * boreArea(4));
        const double step = 3 * (boreArea(10) - boreArea(4));
        const auto volumeWith = [&](const Recess& recess) {
            return volumeOfSolid(boredAt(block, {9, 9, 10}, 4, 0, recess));
        };
        expectClose(volumeWith({.countersink = 8}), plain - cone, "countersunk");
        expectClose(volumeWith({.counterbore = 10}), plain - step, "counterbored");
        expectClose(volumeWith({.countersink = 8, .counterbore = 10}), plain - cone - step, "both");
        QCOMPARE(failureOf([&] { volumeWith({.countersink = 3}); }),
                 "A countersink of 3 must be wider than its hole of 4, or 0 for none.");
        QCOMPARE(failureOf([&] { volumeWith({.counterbore = 8, .counterboreDepth = 10}); }),
                 "A counterbore must be more than 0 deep, and less than its hole's 10, not 10.");
    }

    void onlyWallsThatLookInAllRoundAreBores() {
        const Body bracket = boredBracket();
        const auto isBore = [](const Body& body) {
            return [&body](FaceId face) { return boreOf(body, face).has_value(); };
        };
        QCOMPARE(std::ranges::count_if(bracket.faces(), isBore(bracket)), 96);
        const Bore bore = boreNear(bracket, {2, 20, 25});
        expectClose(bore.diameter, 10, "the diameter");
        expectClose(glm::distance(bore.middle(), Vec3(2.5, 20, 25)), 0, "the middle");
        QCOMPARE(bore.sides, 32);
        const Body sunk = boredAt(makeBox(Vec3(20)), {10, 10, 20}, 4, 0, {.countersink = 8});
        QCOMPARE(
            std::ranges::count_if(sunk.faces(), [&](FaceId face) { return boreAtOrBeside(sunk, face).has_value(); }),
            64);
        const Body rod = makeCylinder(5, 10, 32);
        const Body slot =
            differenceOf(makeBox(Vec3(30)), moved(withRoundCorners(makeBox({20, 8, 30}), 4, 8), {5, 5, 0}));
        QVERIFY(std::ranges::none_of(rod.faces(), isBore(rod)) && std::ranges::none_of(slot.faces(), isBore(slot)));
        QCOMPARE(failureOf([&] { withHoleFilled(rod, {1, 2, 3}); }), "There is no round hole near (1, 2, 3).");
    }

    void anImportedHoleIsResizedMovedAndFilled() {
        const Body bracket = inSinglePrecision(boredBracket());
        const Vec3 at(45, 10, 2);
        expectImported(withHoleResized(bracket, at, 8, strictly()), 18'219.64, "204/306/104");
        expectImported(withHoleResized(bracket, at, 4, strictly()), 18'406.925, "204/306/104");
        expectImported(withHoleFilled(bracket, at, strictly()), 18'469.354, "140/210/72");
        const Body shifted = withHoleMoved(bracket, at, {43, 11, 99}, strictly());
        expectImported(shifted, 18'328.889, "204/306/104");
        expectClose(glm::distance(boreNear(shifted, {43, 11, 2}).middle(), Vec3(43, 11, 2.5)), 0, "the middle", 1e-4);
        QVERIFY(failureOf([&] { withHoleMoved(bracket, at, {99, 0, 0}); }).contains("would miss the body"));
    }

    void everyKindOfHoleIsEditedInAnyPosition() {
        const Body block = makeBox({40, 40, 10});
        forSeeds(24, [&](Random& random) {
            const auto recess = random.oneOf<Recess>({{}, {.countersink = 8}, {.counterbore = 10}});
            const double depth = random.oneOf({0, 7});
            const Transform placement = anyPlacement(random, 50);
            const bool isImported = random.chance(0.5);
            const auto made = [&](const Vec3& center, double diameter) {
                const Body body = transformed(boredAt(block, center, diameter, depth, recess), placement);
                return isImported ? inSinglePrecision(body) : body;
            };
            const auto expectLike = [&](const Body& found, const Body& right) {
                expectClose(volumeOfSolid(found), volumeOfSolid(right), "the volume", isImported ? 0.05 : 1e-6);
                expect(countsOf(found).handles == countsOf(right).handles, "the handles agree");
                expect(isImported || countsOf(found) == countsOf(right), "the counts agree");
            };
            const Body body = made({15, 15, 10}, 4);
            const Vec3 at = placement({15, 15, 5});
            expectLike(withHoleFilled(body, at), transformed(block, placement));
            expectLike(withHoleMoved(body, at, placement({25, 17, 0})), made({25, 17, 10}, 4));
            expectLike(withHoleResized(body, at, 6), made({15, 15, 10}, 6));
        });
    }

    void aMovedHoleComesOutOfAThickerWall() {
        const Body stepped = unionOf(makeBox({40, 20, 5}), boxBetween({20, 0, -3}, {40, 20, 10}));
        expectSameSolid(withHoleMoved(boredAt(stepped, {10, 10, 5}, 4), {10, 10, 2}, {30, 10, 0}, strictly()),
                        boredAt(stepped, {30, 10, 10}, 4));
        expectSameSolid(withHoleMoved(boredAt(stepped, {10, 10, 5}, 4, 3), {10, 10, 3}, {30, 10, 0}, strictly()),
                        boredAt(stepped, {30, 10, 10}, 4, 8));
        const Body sunk = boredAt(stepped, {10, 10, 5}, 4, 0, {.countersink = 8});
        QVERIFY(failureOf([&] { withHoleMoved(sunk, {10, 10, 2}, {30, 10, 0}); }).contains("would not open"));
    }

    void holesThatCrossAnEditedOneStayOpen() {
        const auto upright = [](double diameter) { return moved(makeCylinder(diameter / 2, 20, 32), {10, 10, 0}); };
        const Body block = makeBox(Vec3(20));
        const Vec3 at(10, 10, 19);
        for (const double diameter : {3.0, 5.0}) {
            const Transform level = Transform::translation({0, 10, 10}) * Transform::rotation({0, 1, 0}, 90);
            const Body crossed = differenceOf(block, transformed(makeCylinder(diameter / 2, 20, 32), level));
            const Body both = differenceOf(crossed, upright(6));
            expectSameSolid(withHoleFilled(both, at, strictly()), crossed);
            expectSameSolid(withHoleResized(both, at, 2, strictly()), differenceOf(crossed, upright(2)));
            expectSameSolid(withHoleMoved(both, at, {10, 16, 0}, strictly()),
                            differenceOf(crossed, moved(upright(6), {0, 6, 0})));
            QCOMPARE(countsOf(withHoleFilled(inSinglePrecision(both), at, strictly())).handles, 1);
            // The narrower hole is two, one on each side of the wider.
            const Body plugged = withHoleFilled(withHoleFilled(both, {1, 10, 10}), {19, 10, 10});
            expectSameSolid(plugged, differenceOf(block, upright(6)));
        }
    }

    void aCrossingHoleStaysOpenAlongADiagonal() {
        const Transform level = Transform::rotation({0, 1, 0}, 90) * Transform::translation({0, 0, -40});
        const Body block = boxBetween(Vec3(-15), Vec3(15));
        const Body crossed = differenceOf(block, transformed(makeCylinder(2, 80, 32), level));
        const Body both = differenceOf(crossed, moved(makeCylinder(5, 30, 32), {0, 0, -15}));
        // Rounding decides which way each half's axis points.
        forSeeds(24, [&](Random& random) {
            const Transform placement = Transform::translation(random.point(50)) * Transform::rotation({0, 0, 1}, -45);
            expectSameSolid(withHoleFilled(transformed(both, placement), placement({0, 0, 14}), strictly()),
                            transformed(crossed, placement));
        });
    }

    void aHoleThatHasGoneIsNotMistakenForAnother() {
        const Body filled = withHoleFilled(boredBracket(), {45, 10, 2});
        QCOMPARE(failureOf([&] { withHoleFilled(filled, {45, 10, 2}); }), "There is no round hole near (45, 10, 2).");
    }

    void aResizedHoleKeepsSlantedAndCurvedEnds() {
        const auto bored = [](const Body& body, double radius) {
            const Transform tilt = Transform::rotation({1, 0, 0}, 30) * Transform::translation({0, 0, -40});
            return differenceOf(body, transformed(makeCylinder(radius, 80, 32), tilt));
        };
        const Body plate = boxBetween({-20, -20, -3}, {20, 20, 3});
        for (const double radius : {1.0, 5.0}) {
            expectSameSolid(withHoleResized(bored(plate, 2), Vec3(0), 2 * radius), bored(plate, radius));
        }
        const Body ball = makeSphere(15, 24);
        expectSameSolid(withHoleResized(bored(ball, 2), Vec3(0), 8), bored(ball, 4));
    }
};

PINION_TEST(BoreTest)

}  // namespace pinion::test

#include "bore_test.moc"
