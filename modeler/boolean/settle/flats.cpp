#include "modeler/boolean/settle/flats.h"

#include <algorithm>

#include "modeler/core/sort.h"
#include "modeler/geometry/box_tree.h"

namespace pinion {
namespace {

/// The box round an outline settles the matter for a plane across an axis, without reading its points.
bool liesIn(const LooseFace& outline, const Box& box, const Plane& plane, std::span<const Vec3> points,
            double tolerance) {
    const auto isClose = [&](Index point) { return std::abs(plane.height(points[point])) <= tolerance; };
    return std::abs(glm::dot(plane.normal, outline.surface.plane.normal)) > parallelNormals &&
           (std::abs(plane.height(box.center())) + glm::dot(glm::abs(plane.normal), box.size()) <= tolerance ||
            std::ranges::all_of(outline.chain.links(),
                                [&](const Link& link) { return isClose(link.ends.from) && isClose(link.ends.to); }));
}

using RankedOutline = std::pair<std::uint64_t, Index>;

/// By outline: whether a later one that is near lies in its plane. Most are alone, and one pass finds those sooner than
/// a search for each.
std::vector<bool> findCompany(std::span<const LooseFace> outlines, std::span<const Box> boxes,
                              std::span<const RankedOutline> ranking, const BoxTree& tree, std::span<const Vec3> points,
                              double tolerance) {
    std::vector<Index> rankOf(outlines.size());
    for (const Index rank : indicesOf(ranking)) {
        rankOf[ranking[rank].second] = rank;
    }
    std::vector<bool> hasCompany(outlines.size());
    tree.forEachPairWithin(tolerance, [&](Index a, Index b) {
        const Index earlier = rankOf[a] < rankOf[b] ? a : b;
        if (!hasCompany[earlier] && liesIn(outlines[a + b - earlier], boxes[a + b - earlier],
                                           outlines[earlier].surface.plane, points, tolerance)) {
            hasCompany[earlier] = true;
        }
    });
    return hasCompany;
}

}  // namespace

Rows<Index> groupIntoFlats(std::span<const LooseFace> outlines, std::span<const Vec3> points, double tolerance) {
    std::vector<Box> boxes(outlines.size());
    std::vector<BoxTree::Item> merging;
    std::vector<RankedOutline> ranking;
    merging.reserve(outlines.size());
    ranking.reserve(outlines.size());
    for (const Index k : indicesOf(outlines)) {
        for (const Link& link : outlines[k].chain.links()) {
            boxes[k].add(points[link.ends.from]);
            boxes[k].add(points[link.ends.to]);
        }
        if (!boxes[k].empty()) {
            ranking.emplace_back(sortKeyOf(-outlines[k].surface.plane.area), k);
            if (outlines[k].surface.merges) {
                merging.push_back({boxes[k], k});
            }
        }
    }
    sortByKey(ranking, [](const auto& rank) { return rank.first; });
    sortByKey(ranking, [&](const auto& rank) { return outlines[rank.second].onlyPaints ? 1U : 0U; });
    const BoxTree tree(std::move(merging));
    const std::vector<bool> hasCompany = findCompany(outlines, boxes, ranking, tree, points, tolerance);

    Rows<Index> flats;
    std::vector<bool> taken(outlines.size());
    for (const Index leader : std::views::values(ranking)) {
        if (taken[leader]) {
            continue;
        }
        taken[leader] = true;
        flats.push(leader);
        const Plane& plane = outlines[leader].surface.plane;
        Box extent = boxes[leader];
        Box searched = extent;
        for (bool grown = hasCompany[leader]; grown;) {
            tree.forEach(
                [&](const Box& box) { return box.overlaps(searched, tolerance) && !plane.misses(box, tolerance); },
                [&](Index other) {
                    if (!taken[other] && liesIn(outlines[other], boxes[other], plane, points, tolerance)) {
                        taken[other] = true;
                        flats.push(other);
                        extent.add(boxes[other]);
                    }
                });
            // Reaching well past the members keeps a long strip from needing a search for each of them.
            grown = !searched.contains(extent);
            searched = {extent.min - extent.size() / 2.0, extent.max + extent.size() / 2.0};
        }
        flats.endRow();
    }
    return flats;
}

}  // namespace pinion
