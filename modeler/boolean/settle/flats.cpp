#include "modeler/boolean/settle/flats.h"

#include <algorithm>

#include "modeler/geometry/box_tree.h"

namespace pinion {
namespace {

bool liesIn(const LooseFace& outline, const Plane& plane, std::span<const Vec3> points, double tolerance) {
    const auto isClose = [&](Index point) { return std::abs(plane.height(points[point])) <= tolerance; };
    return std::abs(glm::dot(plane.normal, outline.surface.plane.normal)) > parallelNormals &&
           std::ranges::all_of(outline.chain.links(),
                               [&](const Link& link) { return isClose(link.ends.from) && isClose(link.ends.to); });
}

}  // namespace

Rows<Index> groupIntoFlats(std::span<const LooseFace> outlines, std::span<const Vec3> points, double tolerance) {
    std::vector<Box> boxes(outlines.size());
    std::vector<BoxTree::Item> merging;
    std::vector<std::tuple<bool, double, Index>> ranking;
    for (const Index k : indicesOf(outlines)) {
        for (const Link& link : outlines[k].chain.links()) {
            boxes[k].add(points[link.ends.from]);
            boxes[k].add(points[link.ends.to]);
        }
        if (!boxes[k].empty()) {
            ranking.emplace_back(outlines[k].onlyPaints, -outlines[k].surface.plane.area, k);
            if (outlines[k].surface.merges) {
                merging.push_back({boxes[k], k});
            }
        }
    }
    std::ranges::sort(ranking);
    const BoxTree tree(std::move(merging));

    Rows<Index> flats;
    std::vector<bool> taken(outlines.size());
    for (const Index leader : std::views::elements<2>(ranking)) {
        if (taken[leader]) {
            continue;
        }
        taken[leader] = true;
        flats.push(leader);
        const Plane& plane = outlines[leader].surface.plane;
        Box extent = boxes[leader];
        Box searched = extent;
        for (bool grown = outlines[leader].surface.merges; grown;) {
            tree.forEach(
                [&](const Box& box) { return box.overlaps(searched, tolerance) && !plane.misses(box, tolerance); },
                [&](Index other) {
                    if (!taken[other] && liesIn(outlines[other], plane, points, tolerance)) {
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
