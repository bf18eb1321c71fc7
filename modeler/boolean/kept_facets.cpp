#include "modeler/boolean/kept_facets.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "modeler/boolean/patch/assemble.h"
#include "modeler/geometry/equal_points.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// Facets that meet have the very same corners. `loops` holds places in `corners`, and then points of `work`.
void numberEqualCorners(std::span<const Vec3> corners, Rows<Index>& loops, Patchwork& work) {
    std::vector<Index> points = firstEqualPoints(corners);
    for (const Index k : indicesOf(points)) {
        points[k] = points[k] == k ? work.addPoint(corners[k]) : points[points[k]];
    }
    for (Index& corner : loops.items()) {
        corner = points[corner];
    }
}

}  // namespace

const Body& bodyOf(const Inspection& inspection, Combination combination) {
    const auto& [a, b] = inspection.operands;
    const Combinations& all = inspection.results;
    return *std::array{&a, &b, &all.either, &all.both, &all.aMinusB, &all.bMinusA, &all.exclusive}.at(
        static_cast<std::size_t>(combination));
}

int countIn(Combination combination, const Facet& facet) {
    using Row = std::array<int, everyCombination.size()>;
    // By tag, and then by operand. A facet on both is listed under A.
    constexpr std::array<std::array<Row, 2>, 4> table{{{{{1, 0, 0, 1, 0, -1, -1}, {0, 1, 0, 1, -1, 0, -1}}},
                                                       {{{1, 0, 1, 0, 1, 0, 1}, {0, 1, 1, 0, 0, 1, 1}}},
                                                       {{{1, 1, 1, 1, 0, 0, 0}}},
                                                       {{{1, -1, 0, 0, 1, -1, 0}}}}};
    return table.at(static_cast<std::size_t>(facet.tag)).at(facet.operand).at(static_cast<std::size_t>(combination));
}

KeptFacets keptFacets(const Inspection& inspection, Combination combination, const Context& context) {
    Patch patch;
    std::vector<Vec3> corners;
    for (const Index place : indicesOf(inspection.facets)) {
        context.progress("Joining the facets", place, inspection.facets.size());
        const Facet& facet = inspection.facets[place];
        const int count = countIn(combination, facet);
        if (count == 0) {
            continue;
        }
        for (const Index loop : indicesOf(facet.loops)) {
            for (const Vec3& corner : facet.loops[loop]) {
                patch.loops.push(sizeOf(corners));
                corners.push_back(corner);
            }
            patch.loops.endRow();
            if (count < 0) {
                std::ranges::reverse(patch.loops[patch.loops.size() - 1]);
            }
        }
        // The builder reorders faces, and hands on only their planes and colours. So the colour carries the place.
        const Surface surface{inspection.operands.at(facet.operand).plane(facet.face), std::bit_cast<Color>(place)};
        patch.endRegion(count < 0 ? surface.flipped() : surface);
    }
    Patchwork work({});
    numberEqualCorners(corners, patch.loops, work);
    context.throwIfCancelled();
    KeptFacets kept{assemble(work, std::move(patch), {})};
    kept.facetOfFace.resize(kept.body.records().faces.slots());
    for (const FaceId face : kept.body.faces()) {
        kept.facetOfFace[face.index] = std::bit_cast<Index>(kept.body.color(face));
    }
    kept.body = painted(std::move(kept.body), {});
    return kept;
}

}  // namespace pinion
