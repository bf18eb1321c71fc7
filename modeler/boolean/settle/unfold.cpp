#include <algorithm>

#include "modeler/boolean/settle/attempt.h"
#include "modeler/polygons/edge_groups.h"
#include "modeler/polygons/triangulation.h"

namespace pinion {
namespace {

constexpr int mostUnfoldings = 4;

/// By region: whether it shares an edge with one that looks the opposite way.
std::vector<bool> findFolds(const Attempt& attempt) {
    const Patch& patch = attempt.patch;
    const std::vector<Index> regionOf = patch.regionOfEachSide();
    const auto normalAt = [&](Index side) { return patch.regions[regionOf[side]].surface.plane.normal; };
    const Rows<Index> edges = groupByEnds(sidesOf(patch.loops), sizeOf(attempt.network.points));
    std::vector<bool> folded(patch.regions.size());
    for (const Index edge : indicesOf(edges)) {
        for (const Index side : edges[edge]) {
            for (const Index other : edges[edge]) {
                if (glm::dot(normalAt(side), normalAt(other)) < -parallelNormals) {
                    folded[regionOf[side]] = true;
                }
            }
        }
    }
    return folded;
}

/// False if the region has no proper triangles.
bool addTriangleOutlines(const Attempt& attempt, const Patch::Region& region, std::vector<LooseFace>& outlines) {
    const Rows<Index>& loops = attempt.patch.loops;
    const View view(region.surface.plane.normal);
    std::vector<Vec2> points;
    std::vector<Index> next;
    for (const Index loop : region.loops()) {
        const Index first = sizeOf(points);
        for (const Index point : loops[loop]) {
            points.push_back(view(attempt.network.points[point]));
            next.push_back(sizeOf(points));
        }
        next.back() = first;
    }
    const std::optional<Triangulation> triangles = triangulate(points, next);
    if (!triangles) {
        return false;
    }
    const std::span<const Index> pointAt = loops.items().subspan(loops.start(region.firstLoop));
    for (const Index side : indicesOf(triangles->corners)) {
        if (side % 3 == 0) {
            outlines.push_back({{region.surface.plane, region.surface.color, true}, {}});
        }
        outlines.back().chain.add({pointAt[triangles->ends(side).from], pointAt[triangles->ends(side).to]}, 1);
    }
    return true;
}

double totalArea(const Attempt& attempt) {
    double area = 0;
    for (const Patch::Region& region : attempt.patch.regions) {
        area += attempt.patch.areaOf(region, attempt.network.points);
    }
    return area;
}

}  // namespace

Attempt unfold(Attempt attempt) {
    for (int round = 0; round < mostUnfoldings && !attempt.isDisturbed(); ++round) {
        const std::vector<bool> folded = findFolds(attempt);
        if (std::ranges::find(folded, true) == folded.end()) {
            break;
        }
        std::vector<LooseFace> outlines;
        for (const Index k : indicesOf(folded)) {
            const Patch::Region& region = attempt.patch.regions[k];
            if (!folded[k] || !addTriangleOutlines(attempt, region, outlines)) {
                outlines.push_back({region.surface, attempt.patch.boundaryOf(region)});
            }
        }
        Network network = attempt.network;
        std::ranges::replace(network.roles, PointRole::New, PointRole::Old);
        Attempt again = settleOnce(std::move(network), outlines);
        const double tolerance = attempt.network.tolerance;
        if (!again.isDisturbed() && (again.tangledFlats > attempt.tangledFlats ||
                                     totalArea(again) >= totalArea(attempt) - (tolerance * tolerance))) {
            break;
        }
        attempt = std::move(again);
    }
    return attempt;
}

}  // namespace pinion
