#include <QTest>

#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/shapes/hull.h"
#include "modeler/shapes/loft.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Body anyThingToWrap(Random& random) {
    const Box box = latticeBox(random);
    const Body body = random.oneOf({makeBox(box.size()), makeSphere(1, 8), makeCylinder(1, 2, 12)});
    return transformed(body, Transform::translation(box.min));
}

/// Convex, round every corner, and with no corner of its own.
void expectHullOf(const Body& hull, std::span<const Body> bodies) {
    measureSolid(hull);
    std::vector<Vec3> given;
    for (const Body& body : bodies) {
        std::ranges::transform(body.vertices(), std::back_inserter(given),
                               [&](VertexId v) { return body.position(v); });
    }
    for (const FaceId face : hull.faces()) {
        expect(std::ranges::all_of(given, [&](const Vec3& point) { return hull.plane(face).height(point) < 1e-8; }),
               "no point lies in front of a face");
    }
    for (const VertexId vertex : hull.vertices()) {
        expect(
            std::ranges::any_of(given, [&](const Vec3& p) { return glm::distance(p, hull.position(vertex)) < 1e-8; }),
            "every corner was given");
    }
}

Shape squareAt(const Vec2& corner, double side) {
    return transformedShape(makeRectangle(Vec2(side)), Transform::translation({corner, 0}));
}

}  // namespace

class HullAndLoftPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHullWrapsItsBodiesTightly() {
        forSeeds(80, [](Random& random) {
            const Transform placement = random.chance(0.5) ? anyPlacement(random, 0) : Transform();
            std::vector<Body> bodies(random.whole(1, 4));
            std::ranges::generate(bodies, [&] { return transformed(anyThingToWrap(random), placement); });
            expectHullOf(makeHull(bodies), bodies);
        });
    }

    void aHullHasNoNeedlessCorner() {
        forSeeds(20, [](Random& random) {
            const Transform placement = random.chance(0.8) ? anyPlacement(random, 0) : Transform();
            std::vector<Body> row;
            for (const double x : {0, 1, 2, 4}) {
                row.push_back(transformed(boxBetween({x, 0, 0}, {x + 1, 2, 3}), placement));
            }
            const Body hull = makeHull(row);
            expectSolid(hull, 30, 62);
            expect(hull.vertexCount() == 8 && hull.faceCount() == 6, "a plain box");
        });
        QVERIFY(makeHull(std::array{Body()}).empty());
    }

    void aTaperedPrismIsAFrustumAPyramidOrARoof() {
        const Shape square = squareAt({-1, -1}, 2);
        const Body frustum = makeTwistedPrism(square, 3, {.topScale = Vec2(2), .slices = 4});
        expectClose(measureSolid(frustum).volume, 28, "a frustum");
        QCOMPARE(frustum.faceCount(), 6);
        expectClose(measureSolid(makeTwistedPrism(square, 3, {.topScale = Vec2(0)})).volume, 4, "a pyramid");
        expectClose(measureSolid(makeTwistedPrism(square, 3, {.topScale = {0, 1}})).volume, 6, "a roof");
    }

    void aTwistKeepsTheVolumeOfItsSections() {
        forSeeds(6, [](Random& random) {
            const Shape shape = xorOfShapes(std::array{makeCircle(2, 6), squareAt(Vec2(random.point(1)), 2)});
            const Body twisted =
                makeTwistedPrism(shape, 5, {.degrees = random.real(-60, 60), .slices = 40}, strictly());
            expectClose(measureSolid(twisted).volume / areaOfShape(shape), 5, "the volume for each unit of area", 0.05);
        });
    }

    void aProfileWithRingsTurnsLikeItsLoops() {
        forSeeds(20, [](Random& random) {
            const int sides = random.whole(3, 9);
            const double degrees = random.oneOf({360.0, 180.0, 75.0});
            const double inner = random.whole(0, 1);
            const std::array loops{squareAt({inner, 0}, 4), squareAt({2, 1}, 1)};
            const auto turned = [&](const Shape& profile) { return revolveShape(profile, sides, degrees, strictly()); };
            expectSameSolid(turned(differenceOfShapes(loops)), differenceOf(turned(loops[0]), turned(loops[1])));
        });
        const Shape astride = unionOfShapes(std::array{squareAt({-1, 0}, 2), squareAt({3, 0}, 1)});
        QVERIFY(failureOf([&] { revolveShape(astride, 8, 360); }).contains("must not cross the axis"));
    }
};

PINION_TEST(HullAndLoftPropertyTest)

}  // namespace pinion::test

#include "hull_and_loft_property_test.moc"
