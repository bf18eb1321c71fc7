#include <QTest>
#include <map>
#include <set>

#include "modeler/boolean/kept_facets.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/validate.h"
#include "tests/support/color_areas.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Vec3 facetAreaVector(const Facet& facet) {
    Vec3 twiceArea(0);
    const Vec3 origin = facet.loops[0].front();
    for (const Index row : indicesOf(facet.loops)) {
        const std::span<const Vec3> loop = facet.loops[row];
        for (const Index k : indicesOf(loop)) {
            twiceArea += glm::cross(loop[k] - origin, loop[(k + 1) % loop.size()] - origin);
        }
    }
    return twiceArea / 2.0;
}

/// Franklin's Table 1: how often a facet counts in A | B, A & B, A - B, B - A and A xor B.
std::array<int, 5> franklinsRow(const Facet& facet) {
    using Row = std::array<int, 5>;
    switch (facet.tag) {
        case Tag::Inside:
            return facet.operand == 0 ? Row{0, 1, 0, -1, -1} : Row{0, 1, -1, 0, -1};
        case Tag::Outside:
            return facet.operand == 0 ? Row{1, 0, 1, 0, 1} : Row{1, 0, 0, 1, 1};
        case Tag::OnSame:
            return {1, 1, 0, 0, 0};
        case Tag::OnOpposite:
            break;
    }
    return {0, 0, 1, -1, 0};
}

/// The pairs of a face of A and a face of B that meet at a piercing vertex.
std::set<std::array<FaceId, 2>> facePairsAt(const Piercing& piercing, std::span<const Body> operands) {
    std::set<std::array<FaceId, 2>> pairs;
    const Body& body = operands[piercing.operand];
    for (const FaceId own : {body.pface(piercing.edge), body.nface(piercing.edge)}) {
        pairs.insert(piercing.operand == 0 ? std::array{own, piercing.pierced} : std::array{piercing.pierced, own});
    }
    return pairs;
}

}  // namespace

class InspectionPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void franklinsTableGivesAllFiveResults() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Inspection inspection =
                inspect(solids[0], solids[1], strictly(), random.oneOf({Way::Fastest, Way::Facets}));
            const Combinations all = combine(solids[0], solids[1], strictly());
            const std::array results{all.either, all.both, all.aMinusB, all.bMinusA, all.exclusive};
            const Vec3 origin = measuresOf(solids[0]).centroid;
            for (const Index column : indicesOf(results)) {
                double volume = 0;
                double area = 0;
                for (const Facet& facet : inspection.facets) {
                    const int count = franklinsRow(facet)[column];
                    volume += count * glm::dot(facetAreaVector(facet), facet.loops[0].front() - origin) / 3;
                    area += std::abs(count) * glm::length(facetAreaVector(facet));
                }
                expectSolid(results[column], volume, area, 1e-6);
            }
        });
    }

    void onePassGivesTheResultsAndTheFacetsThatCloseThem() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Inspection inspection = inspect(solids[0], solids[1], strictly());
            const Combinations all = combine(solids[0], solids[1], strictly());
            const std::array right{solids[0], solids[1], all.either, all.both, all.aMinusB, all.bMinusA, all.exclusive};
            for (const Index column : indicesOf(right)) {
                const Combination combination = everyCombination.at(column);
                expectSameSolid(bodyOf(inspection, combination), right.at(column), 1e-6);
                const auto [body, facetOfFace] = keptFacets(inspection, combination);
                expect(!findDefect(body), "the kept facets close");
                expectClose(measuresOf(body).volume, measuresOf(right.at(column)).volume, "their volume", 1e-6);
                for (const FaceId face : body.faces()) {
                    const Facet& facet = inspection.facets[facetOfFace[face.index]];
                    expectClose(glm::dot(facetAreaVector(facet), body.plane(face).normal) * countIn(combination, facet),
                                body.fittedPlane(face).area, "the area of a face's facet", 1e-6);
                }
            }
        });
    }

    void facetsCoverTheirSourceFaces() {
        forSeeds(60, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            std::map<std::pair<Index, FaceId>, double> covered;
            for (const Facet& facet : inspect(solids[0], solids[1], strictly()).facets) {
                const double area = glm::dot(facetAreaVector(facet), solids[facet.operand].plane(facet.face).normal);
                covered[{facet.operand, facet.face}] += area;
                covered[{1, facet.otherFace}] += area;
            }
            for (const Index operand : indicesOf(solids)) {
                for (const FaceId face : solids[operand].faces()) {
                    expectClose(covered[{operand, face}], solids[operand].fittedPlane(face).area,
                                "the facets of a face");
                }
            }
        });
    }

    void surfaceLoopsAreClosed() {
        forSeeds(100, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Inspection inspection = inspect(solids[0], solids[1], strictly());
            for (const Index row : indicesOf(inspection.surfaceLoops)) {
                const std::span<const Piercing> loop = inspection.surfaceLoops[row];
                for (const Index k : indicesOf(loop)) {
                    const auto here = facePairsAt(loop[k], solids);
                    const auto next = facePairsAt(loop[(k + 1) % loop.size()], solids);
                    expect(std::ranges::find_first_of(here, next) != here.end(),
                           "two faces cross from each vertex to the next");
                    for (const std::array<FaceId, 2>& faces : here) {
                        for (const Index operand : indicesOf(faces)) {
                            expectClose(solids[operand].plane(faces[operand]).height(loop[k].position), 0,
                                        "its height over a face");
                        }
                    }
                }
            }
            if (inspection.traced) {
                const Inspection byFacets = inspect(solids[0], solids[1], strictly(), Way::Facets);
                expect(byFacets.surfaceLoops.size() == inspection.surfaceLoops.size() &&
                           byFacets.surfaceLoops.items().size() == inspection.surfaceLoops.items().size() &&
                           byFacets.facets.size() == inspection.facets.size(),
                       "both ways find as many loops, piercing vertices and facets");
            }
        });
    }

    void facesKeepTheColorOfTheirEarliestSource() {
        forSeeds(60, [](Random& random) {
            const std::array<Color, 2> colors{{{255, 0, 0, 255}, {0, 0, 255, 255}}};
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Body a = painted(solids[0], colors[0]);
            const Body b = painted(solids[1], colors[1]);
            const std::array results{unionOf(a, b), intersectionOf(a, b), differenceOf(a, b)};
            const Inspection inspection = inspect(a, b, strictly());
            for (const Index column : indicesOf(results)) {
                measureSolid(results[column]);
                std::map<Color, double> surplus = areasByColor(results[column]);
                for (const Facet& facet : inspection.facets) {
                    surplus[colors[facet.operand]] -=
                        std::abs(franklinsRow(facet)[column]) * glm::length(facetAreaVector(facet));
                }
                for (const auto& [color, area] : surplus) {
                    expectClose(area, 0, "the surplus area of a colour", 1e-6);
                }
            }
        });
    }
};

PINION_TEST(InspectionPropertyTest)

}  // namespace pinion::test

#include "inspection_property_test.moc"
