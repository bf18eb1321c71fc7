#include <algorithm>
#include <optional>

#include "modeler/boolean/settle/attempt.h"
#include "modeler/geometry/mesh.h"
#include "modeler/polygons/edge_groups.h"
#include "modeler/polygons/triangulate.h"

namespace pinion {
namespace {

constexpr int mostUnfoldings = 4;

/// By region: whether it shares an edge with one that looks the opposite way.
std::vector<bool> findFolds(const Attempt& attempt) {
    const Patch& patch = attempt.patch;
    const std::vector<Index> regionOf = patch.regionOfEachSide();
    const auto normalAt = [&](Index side) { return patch.regions[regionOf[side]].surface.plane.normal; };
    const Rows<Index> edges = groupByEnds(sidesOf(patch.loops), sizeOf(attempt.network.points));
    const auto findSides = [&](Index first, Index end, std::vector<Index>& found) {
        for (Index edge = first; edge < end; ++edge) {
            std::ranges::copy_if(edges[edge], std::back_inserter(found), [&](Index side) {
                return std::ranges::any_of(edges[edge], [&](Index other) {
                    return other != side && glm::dot(normalAt(side), normalAt(other)) < -parallelNormals;
                });
            });
        }
    };
    std::vector<bool> folded(patch.regions.size());
    for (const Index side : gather<Index>(edges.size(), linksPerChunk, findSides)) {
        folded[regionOf[side]] = true;
    }
    return folded;
}

/// The plane of a region as it lies now, if it is wide enough to have one and has strayed from the one it inherited.
std::optional<FittedPlane> strayedPlaneOf(const Attempt& attempt, const Patch::Region& region) {
    constexpr double leastWidth = 16;
    const Network& network = attempt.network;
    const std::span<const Index> outline = attempt.patch.loops[region.firstLoop];
    Box box;
    Vec3 sum(0);
    double strayed = 0;
    for (const Index point : outline) {
        box.add(network.points[point]);
        sum += network.points[point];
        strayed = std::max(strayed, std::abs(region.surface.plane.height(network.points[point])));
    }
    const FittedPlane own = fitPlane(areaVectorOf(outline, network.points), sum / static_cast<double>(outline.size()));
    const bool isWide = own.area > leastWidth * network.tolerance * glm::length(box.size());
    return isWide && strayed > network.tolerance / 4 ? std::optional(own) : std::nullopt;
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

/// There is no answer unless the area shrinks. With `refits`, folded regions that have strayed get new planes.
std::optional<Attempt> settleFolds(const Attempt& attempt, const std::vector<bool>& folded, bool refits) {
    std::vector<LooseFace> outlines;
    bool refitted = false;
    for (const Index k : indicesOf(folded)) {
        Patch::Region region = attempt.patch.regions[k];
        if (const auto plane = refits && folded[k] ? strayedPlaneOf(attempt, region) : std::nullopt) {
            region.surface.plane = *plane;
            refitted = true;
        }
        if (!folded[k] || !addTriangleOutlines(attempt, region, outlines)) {
            outlines.push_back({region.surface, attempt.patch.boundaryOf(region)});
        }
    }
    if (refits && !refitted) {
        return std::nullopt;
    }
    Network network = attempt.network;
    std::ranges::replace(network.roles, PointRole::New, PointRole::Old);
    Attempt again = settleOnce(std::move(network), outlines);
    // New planes must earn their place by cancelling a sheet of some size.
    const double least = attempt.network.tolerance * (refits ? 64 : 1);
    const bool isBetter = again.isDisturbed() ? !refits
                                              : again.tangledFlats <= attempt.tangledFlats &&
                                                    totalArea(again) < totalArea(attempt) - (least * least);
    return isBetter ? std::optional(std::move(again)) : std::nullopt;
}

}  // namespace

Attempt unfold(Attempt attempt) {
    for (int round = 0; round < mostUnfoldings && !attempt.isDisturbed(); ++round) {
        const std::vector<bool> folded = findFolds(attempt);
        if (std::ranges::find(folded, true) == folded.end()) {
            break;
        }
        std::optional<Attempt> again = settleFolds(attempt, folded, false);
        if (!again) {
            // The two sides of a sheet may have inherited planes that are just too far apart to meet.
            again = settleFolds(attempt, folded, true);
        }
        if (!again) {
            break;
        }
        attempt = std::move(*again);
    }
    return attempt;
}

}  // namespace pinion
