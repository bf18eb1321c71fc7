#include <QTest>

#include "modeler/boolean/cut.h"
#include "modeler/boolean/repair.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

using Boolean = Body (*)(std::span<const Body>, const Context&, Way);

Boolean anyBoolean(Random& random) {
    return random.oneOf<Boolean>({bin, bun, bsub});
}

/// A box with one face in the plane, which covers all of `body` that is behind it.
Body halfSpaceBox(const Plane& plane, const Body& body) {
    const Box bounds = boundsOf(body);
    const double size = glm::length(bounds.size()) + std::abs(plane.height(bounds.center()));
    const Vec3 x = unit(glm::cross(plane.normal, std::abs(plane.normal.x) < 0.5 ? Vec3(1, 0, 0) : Vec3(0, 1, 0)));
    const Transform frame{{x, glm::cross(plane.normal, x), plane.normal},
                          bounds.center() - plane.height(bounds.center()) * plane.normal};
    return transformed(boxBetween(Vec3(-size), {size, size, 0}), frame);
}

/// Through a vertex, and often along edges or in a face.
Plane awkwardPlane(Random& random, const Body& body) {
    std::vector<Corner> corners;
    for (const FaceId face : body.faces()) {
        std::ranges::copy(body.corners(face), std::back_inserter(corners));
    }
    const auto anyCorner = [&] { return corners[random.whole(0, static_cast<int>(corners.size()) - 1)]; };
    const Corner corner = anyCorner();
    const Vec3 at = body.position(corner);
    const Vec3 toOther = body.position(anyCorner()) - at;
    const Vec3 alongEdge = glm::cross(body.position(corner.mate()) - at, toOther);
    const Vec3 normal = random.oneOf(
        {body.plane(body.face(corner)).normal, body.plane(body.face(anyCorner())).normal, alongEdge, random.point(1)});
    return {unit(glm::length(normal) < 1e-3 ? Vec3(0, 0, 1) : normal), at};
}

}  // namespace

class BooleanPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void traceTakesGeneralPositionAndAgreesWithFacets() {
        constexpr int cases = 300;
        int declined = 0;
        forSeeds(cases, [&](Random& random) {
            std::array<Body, 2> operands;
            for (Body& operand : operands) {
                operand = anySolid(random);
                operand = transformed(operand, anyPlacement(random, 0.6));
                operand = random.chance(0.25) ? everted(operand) : operand;
            }
            const Boolean boolean = anyBoolean(random);
            const Body byFacets = boolean(operands, strictly(), Way::Facets);
            Body byTrace;
            if (unlessRefused([&] { byTrace = boolean(operands, strictly(), Way::Trace); }, "declines").isEmpty()) {
                ++declined;
                return;
            }
            expectSameSolid(byTrace, byFacets, 1e-9);
            expect(countsOf(byTrace) == countsOf(byFacets), "the counts agree");
        });
        qInfo("The trace declined %d of %d", declined, cases);
        QVERIFY(declined <= cases / 100);
    }

    void volumesAndAreasAddUp() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Combinations all = combine(solids[0], solids[1], strictly());
            const Measures a = measureSolid(solids[0]);
            const Measures b = measureSolid(solids[1]);
            const Measures either = measureSolid(all.either);
            const Measures both = measureSolid(all.both);
            const Measures onlyA = measureSolid(all.aMinusB);
            const Measures onlyB = measureSolid(all.bMinusA);
            expectClose(either.volume + both.volume, a.volume + b.volume, "union plus intersection");
            expectClose(onlyA.volume + both.volume, a.volume, "the two parts of A");
            expectClose(onlyB.volume + both.volume, b.volume, "the two parts of B");
            expectSolid(all.exclusive, onlyA.volume + onlyB.volume,
                        either.area + both.area + onlyA.area + onlyB.area - a.area - b.area);
            expectSameSolid(unionOf(solids[0], solids[1]), all.either);
            expectSameSolid(differenceOf(solids[0], solids[1]), all.aMinusB);
        });
    }

    void partsRejoinAndTwinsCancel() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Body rest = differenceOf(solids[0], solids[1]);
            const Body common = intersectionOf(solids[0], solids[1]);
            const Body rejoined = unionOf(rest, common);
            expectSameSolid(rejoined, solids[0]);
            expect(differenceOf(common, solids[0]).empty(), "(A & B) - A is empty");
            expect(intersectionOf(rest, solids[1]).empty(), "(A - B) & B is empty");
            expect(differenceOf(rest, rest).empty(), "a result less itself is empty");
        });
    }

    void onePassEqualsPairwise() {
        forSeeds(60, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, random.whole(3, 5));
            const auto boolean = random.oneOf<Boolean>({bin, bun, bsub, bxor});
            Body folded = solids.front();
            for (const Body& solid : std::span(solids).subspan(1)) {
                folded = boolean(std::array{folded, solid}, strictly(), Way::Fastest);
            }
            expectSameSolid(boolean(solids, strictly(), Way::Facets), folded, 1e-6);
        });
    }

    void everySearchGivesTheSameResult() {
        forSeeds(50, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, random.whole(2, 3));
            const Boolean boolean = anyBoolean(random);
            const Body byTrees = boolean(solids, strictly(), Way::Facets);
            expect(differenceBetween(boolean(solids, strictly(), Way::Grid), byTrees).isEmpty(),
                   "the grid gives the trees' bits");
            expectSameSolid(byTrees, boolean(solids, strictly(), Way::Exhaustive));
        });
    }

    void flagsEqualPhysicalEversion() {
        forSeeds(60, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Body& a = solids[0];
            const Body& b = solids[1];
            expectSameSolid(intersectionOf(a, everted(b)), differenceOf(a, b));
            expectSameSolid(everted(intersectionOf(everted(a), everted(b))), unionOf(a, b));
            expectSameSolid(bxor(std::array{everted(a), b}, strictly()), everted(bxor(solids, strictly())));
            expectSameSolid(unionOf(everted(a), b), everted(differenceOf(a, b)));
        });
    }

    void cutEqualsBooleanWithBox() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 3);
            const Body body = differenceOf(unionOf(solids[0], solids[1]), solids[2]);
            const Body& solid = body.empty() ? solids[0] : body;
            const Plane plane = awkwardPlane(random, solid);
            const Halves halves = cut(solid, plane, strictly());
            const Body box = halfSpaceBox(plane, solid);
            expectSameSolid(halves.below, intersectionOf(solid, box), 1e-6);
            expectSameSolid(halves.above, differenceOf(solid, box), 1e-6);
        });
    }

    void repairOfCrossingShellsIsTheirUnion() {
        forSeeds(60, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, random.whole(2, 4));
            expectSameSolid(repair(heapOf(solids), strictly()), bun(solids, strictly()), 1e-6);
        });
    }
};

PINION_TEST(BooleanPropertyTest)

}  // namespace pinion::test

#include "boolean_property_test.moc"
