#include <QTest>
#include <numbers>

#include "modeler/geometry/angle.h"
#include "modeler/planar/offset_shape.h"
#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/shapes/sweeps.h"
#include "tests/support/failure.h"
#include "tests/support/seeded.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

constexpr double pageReach = 6;

Vec2 anyPlaceOnPage(Random& random, double reach = pageReach) {
    return random.point(reach);
}

/// Loops that cross at will. On a lattice, which may be turned, they also share corners and stretches of sides.
Rows<Vec2> anyScribble(Random& random, const Transform& lattice, bool onLattice) {
    Rows<Vec2> loops;
    for (int count = random.whole(1, 3); count > 0; --count) {
        for (int corners = random.whole(3, 9); corners > 0; --corners) {
            loops.push(onLattice ? Vec2(lattice(Vec3(random.whole(-3, 3), random.whole(-3, 3), 0)))
                                 : anyPlaceOnPage(random));
        }
        loops.endRow();
    }
    return loops;
}

Shape anyPlaneShape(Random& random) {
    return filledShape(anyScribble(random, {}, random.chance(0.5)), Fill::EvenOdd);
}

template <class Visit>
void forEachSideOfLoops(const Rows<Vec2>& loops, Visit visit) {
    for (const Index row : indicesOf(loops)) {
        for (const Index k : indicesOf(loops[row])) {
            visit(loops[row][k], loops[row][(k + 1) % loops[row].size()]);
        }
    }
}

/// By adding angles, which shares nothing with the sweep.
int turnsRound(const Vec2& place, const Rows<Vec2>& loops) {
    double angle = 0;
    forEachSideOfLoops(loops, [&](const Vec2& from, const Vec2& to) {
        angle +=
            std::atan2(glm::cross(Vec3(from - place, 0), Vec3(to - place, 0)).z, glm::dot(from - place, to - place));
    });
    return static_cast<int>(std::lround(angle / (2 * std::numbers::pi)));
}

/// Negative inside.
double distanceFromShape(const Vec2& place, const Shape& shape) {
    double least = std::numeric_limits<double>::infinity();
    forEachSideOfLoops(shape.loops, [&](const Vec2& from, const Vec2& to) {
        const double along = std::clamp(glm::dot(place - from, to - from) / glm::dot(to - from, to - from), 0.0, 1.0);
        least = std::min(least, glm::distance(place, from + (along * (to - from))));
    });
    return turnsRound(place, shape.loops) == 1 ? -least : least;
}

void expectCovers(const Shape& shape, const Vec2& place, bool covers, std::string_view what) {
    expect(turnsRound(place, shape.loops) == (covers ? 1 : 0), what);
}

void expectSoundPrism(const Shape& shape) {
    const double area = areaOfShape(shape);
    expectSolid(makePrism(shape, 2), 2 * area, 2 * (area + perimeterOfShape(shape)));
}

Shape movedRectangle(const Vec2& size, const Vec2& to) {
    return transformedShape(makeRectangle(size), Transform::translation({to, 0}));
}

}  // namespace

class PlaneShapesPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void allFiveCombinationsCoverTheRightPlaces() {
        forSeeds(300, [](Random& random) {
            const Transform lattice = Transform::rotation({0, 0, 1}, random.oneOf({0.0, 0.0, 17.0, 1e-9}));
            const bool onLattice = random.chance(0.7);
            const Rows<Vec2> first = anyScribble(random, lattice, onLattice);
            const Rows<Vec2> second = anyScribble(random, random.chance(0.8) ? lattice : Transform(), onLattice);
            const std::array shapes{filledShape(first, Fill::NonZero), filledShape(second, Fill::EvenOdd)};
            const ShapeCombinations all = combineShapes(shapes[0], shapes[1]);
            for (int trial = 0; trial < 40; ++trial) {
                const Vec2 place = anyPlaceOnPage(random, 4);
                const bool inA = turnsRound(place, first) != 0;
                const bool inB = turnsRound(place, second) % 2 != 0;
                expectCovers(all.either, place, inA || inB, "the union");
                expectCovers(all.both, place, inA && inB, "the intersection");
                expectCovers(all.aMinusB, place, inA && !inB, "A - B");
                expectCovers(all.bMinusA, place, inB && !inA, "B - A");
                expectCovers(all.exclusive, place, inA != inB, "xor");
            }
            expectClose(areaOfShape(all.either) + areaOfShape(all.both),
                        areaOfShape(shapes[0]) + areaOfShape(shapes[1]), "the sum of areas");
            expectClose(areaOfShape(unionOfShapes(shapes)), areaOfShape(all.either), "the union alone");
            expectClose(areaOfShape(intersectionOfShapes(shapes)), areaOfShape(all.both), "the intersection alone");
            expectClose(areaOfShape(differenceOfShapes(shapes)), areaOfShape(all.aMinusB), "the difference alone");
            expectClose(areaOfShape(xorOfShapes(shapes)), areaOfShape(all.exclusive), "xor alone");
            expect(xorOfShapes(std::array{all.either, all.either}).empty(), "a shape cancels itself");
        });
    }

    void anyShapeRaisesASoundPrism() {
        forSeeds(100, [](Random& random) { expectSoundPrism(anyPlaneShape(random)); });
    }

    void aRoundOffsetHoldsThePlacesWithinItsDistance() {
        forSeeds(150, [](Random& random) {
            const Shape shape = random.chance(0.2) ? makeCircle(1, random.whole(3, 40)) : anyPlaneShape(random);
            const double distance = random.chance(0.3) ? random.whole(-2, 2) / 2.0 : random.real(-1.5, 1.5);
            const Shape round = offsetShape(shape, distance, {Joint::Kind::Round, 64});
            const Shape mitered = offsetShape(shape, distance);
            for (int trial = 0; trial < 60; ++trial) {
                const Vec2 place = anyPlaceOnPage(random, trial % 2 == 0 ? 1 : pageReach);
                const double beyond = distanceFromShape(place, shape) - distance;
                if (std::abs(beyond) > 0.01) {
                    expectCovers(round, place, beyond < 0, "the round offset");
                }
                if (beyond * distance < 0) {
                    expectCovers(mitered, place, distance > 0, "a mitre reaches at least as far as an arc");
                }
            }
        });
    }

    void aHullIsConvexAndHoldsItsShapes() {
        forSeeds(50, [](Random& random) {
            const std::array shapes{anyPlaneShape(random), makeCircle(random.real(1, 3), 7)};
            const Shape hull = hullOfShapes(shapes);
            expect(hull.loops.size() == 1, "one loop");
            expectClose(areaOfShape(differenceOfShapes(std::array{unionOfShapes(shapes), hull})), 0,
                        "what is left out");
            // Only a convex shape grows by its perimeter and one circle.
            const Shape grown = offsetShape(hull, 1, {Joint::Kind::Round, 2000});
            expectClose(areaOfShape(grown), areaOfShape(hull) + perimeterOfShape(hull) + std::numbers::pi, "growth",
                        1e-5);
        });
    }

    void roundFiguresComeOutExact() {
        const Shape frame = differenceOfShapes(std::array{makeRectangle({20, 10}), movedRectangle({10, 4}, {5, 3})});
        QCOMPARE(frame.isRing, (std::vector{false, true}));
        QCOMPARE(areaOfShape(offsetShape(frame, 1)), (22.0 * 12) - (8 * 2));
        QCOMPARE(offsetShape(frame, 2).loops.items().size(), 4);
        QCOMPARE(areaOfShape(offsetShape(frame, -2)), 2.0 * 1 * 6);
        QVERIFY(offsetShape(frame, -2.5).empty());
        QVERIFY(offsetShape(makeCircle(10, 5000), -11).empty());
        const Shape cross =
            unionOfShapes(std::array{movedRectangle({0.7, 3}, {0.1, 0}), movedRectangle({3, 0.3}, {0, 1})});
        for (const Vec2& point : cross.loops.items()) {
            QVERIFY(point.x == 0 || point.x == 0.1 || point.x == 0.1 + 0.7 || point.x == 3);
        }
        QCOMPARE(unionOfShapes(std::array{makeRectangle({1, 1}), movedRectangle({1, 1}, {1, 0})}).loops.items().size(),
                 4);
    }

    void theUppermostOfAStackDecides() {
        const std::array shapes{makeRectangle({4, 4}), makeRectangle({3, 3}), makeRectangle({1, 1})};
        QCOMPARE(areaOfShape(stackOfShapes(shapes, {false, true, false})), 16.0 - 9 + 1);
    }

    void refusesWhatIsPastItsLimits() {
        Rows<Vec2> star;
        for (int k = 0; k < 2001; ++k) {
            star.push(directionAt(1000.0 * k, 2001));
        }
        star.endRow();
        QVERIFY(failureOf([&] { filledShape(star, Fill::NonZero); }).contains("too tangled"));
        QVERIFY(failureOf([] { makeRectangle({1e40, 1}); }).contains("finite points"));
    }
};

PINION_TEST(PlaneShapesPropertyTest)

}  // namespace pinion::test

#include "plane_shapes_property_test.moc"
