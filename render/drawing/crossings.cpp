#include "render/drawing/crossings.h"

#include <optional>

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/plane.h"

namespace pinion {
namespace {

using SkinTriangle = std::array<Vec3, 3>;

/// Where a triangle meets a plane.
struct Trace {
    std::array<Vec3, 3> points{};
    std::size_t count = 0;
    bool straddles = false;  ///< It has corners on both sides.
};

Plane planeThrough(const SkinTriangle& triangle) {
    return {unit(glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0])), triangle[0]};
}

Trace traceOf(const SkinTriangle& triangle, const Plane& plane, double tolerance) {
    const auto heightOf = [&](const Vec3& point) {
        const double height = plane.height(point);
        return std::abs(height) <= tolerance ? 0 : height;
    };
    Trace trace;
    for (std::size_t k = 0; k < 3; ++k) {
        const Vec3& from = triangle[k];
        const Vec3& to = triangle[(k + 1) % 3];
        if (heightOf(from) == 0) {
            trace.points[trace.count++] = from;
        } else if (heightOf(from) * heightOf(to) < 0) {
            trace.points[trace.count++] = plane.crossing(from, to);
            trace.straddles = true;
        }
    }
    return trace;
}

std::optional<std::array<Vec3, 2>> crossingOf(const SkinTriangle& a, const SkinTriangle& b, double tolerance) {
    const Trace ofA = traceOf(a, planeThrough(b), tolerance);
    const Trace ofB = traceOf(b, planeThrough(a), tolerance);
    if (ofA.count != 2 || ofB.count != 2 || !(ofA.straddles || ofB.straddles)) {
        return std::nullopt;
    }
    const auto along = [&, way = unit(ofA.points[1] - ofA.points[0])](const Vec3& point) {
        return glm::dot(way, point - ofA.points[0]);
    };
    const auto [first, last] = std::ranges::minmax(ofB.points[0], ofB.points[1], {}, along);
    const Vec3 from = std::ranges::max(ofA.points[0], first, {}, along);
    const Vec3 to = std::ranges::min(ofA.points[1], last, {}, along);
    return along(to) - along(from) > tolerance ? std::optional(std::array{from, to}) : std::nullopt;
}

}  // namespace

void forEachCrossing(std::span<const Skin> skins, const Context& context,
                     const std::function<void(const Vec3& from, const Vec3& to, Index skin)>& visit) {
    std::vector<BoxTree::Item> wholes;
    for (const Index k : indicesOf(skins)) {
        if (!skins[k].bounds.empty()) {
            wholes.push_back({skins[k].bounds.grown(skins[k].tolerance), k});
        }
    }
    std::vector<BoxTree> trees(skins.size());
    const auto treeOf = [&](Index skin) -> const BoxTree& {
        if (trees[skin].empty()) {
            std::vector<BoxTree::Item> items;
            for (const Index k : indicesOf(skins[skin].triangles)) {
                items.push_back({boxAround(skins[skin].triangles[k]), k});
            }
            trees[skin] = BoxTree(std::move(items));
        }
        return trees[skin];
    };
    BoxTree(std::move(wholes)).forEachPairWithin(0, [&](Index one, Index other) {
        const double tolerance = skins[one].tolerance + skins[other].tolerance;
        treeOf(one).forEachPair(treeOf(other), tolerance, [&](Index a, Index b) {
            context.throwIfCancelled();
            if (const auto line = crossingOf(skins[one].triangles[a], skins[other].triangles[b], tolerance)) {
                visit(line->front(), line->back(), std::max(one, other));
            }
        });
    });
}

}  // namespace pinion
