#include "modeler/analysis/envelope.h"

#include "modeler/analysis/mesh_shells.h"
#include "modeler/analysis/nearest.h"
#include "modeler/geometry/passage.h"

namespace pinion {
namespace {

double warpOfLoop(std::span<const Index> loop, std::span<const Vec3> points) {
    const Vec3 normal = unit(areaVectorOf(loop, points));
    const auto [low, high] = std::ranges::minmax(
        loop | std::views::transform([&](Index point) { return glm::dot(normal, points[point] - points[loop[0]]); }));
    return high - low;
}

}  // namespace

Envelope::Envelope(const Mesh& mesh) {
    std::vector<BoxTree::Item> items;
    items.reserve(mesh.faces.size());
    triangles_.reserve(mesh.faces.size());
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> loop = mesh.faces[face];
        for (std::size_t k = 2; k < loop.size(); ++k) {
            const Triangle triangle{mesh.points[loop[0]], mesh.points[loop[k - 1]], mesh.points[loop[k]]};
            items.push_back({boxAround(triangle), sizeOf(triangles_)});
            areExact_ = areExact_ && (k == 2 || glm::dot(areaVector(triangle), areaVector(triangles_.back())) > 0);
            triangles_.push_back(triangle);
        }
        warp_ = loop.size() > 3 ? std::max(warp_, warpOfLoop(loop, mesh.points)) : warp_;
    }
    tree_ = BoxTree(std::move(items));
    const Rows<Index> shells = shellsOfMesh(mesh);
    for (const Index shell : indicesOf(shells)) {
        samples_.push_back(mesh.points[mesh.faces[shells[shell].front()].front()]);
    }
}

bool Envelope::isClearOf(const Envelope& other, double margin) const {
    const double needed = margin + warp_ + other.warp_;
    bool clear = true;
    tree_.forEachPair(other.tree_, needed, [&](Index mine, Index theirs) {
        clear = clear && apart(triangles_[mine], other.triangles_[theirs], needed);
    });
    return clear && !enclosesAnyOf(other) && !other.enclosesAnyOf(*this);
}

std::optional<Vec3> Envelope::touchAcrossPlane(const Envelope& other, double tolerance) const {
    std::optional<Vec3> point;
    std::optional<Vec3> facing;
    tree_.forEachPair(other.tree_, tolerance, [&](Index mine, Index theirs) {
        if (facing) {
            return;
        }
        const Triangle& a = triangles_[mine];
        const Triangle& b = other.triangles_[theirs];
        const Vec3 normal = unit(areaVector(a));
        const bool opposed = glm::dot(normal, unit(areaVector(b))) < -1 + 1e-9;
        if ((point && !opposed) || apart(a, b, tolerance)) {
            return;
        }
        if (const Line line = shortestBetweenTriangles(a, b); line.length() <= tolerance) {
            point = line.from;
            facing = opposed ? std::optional(normal) : std::nullopt;
        }
    });
    const auto separates = [&](const Vec3& axis) {
        return extentAlong(axis) + other.extentAlong(-axis) <= tolerance / 2;
    };
    const Box own = tree_.bounds();
    const Box theirs = other.tree_.bounds();
    const Vec3 common = glm::min(own.max, theirs.max) - glm::max(own.min, theirs.min);
    const bool isParted = std::min({common.x, common.y, common.z}) <= tolerance / 2 || (facing && separates(*facing));
    return isParted && areExact_ && other.areExact_ && warp_ + other.warp_ <= tolerance ? point : std::nullopt;
}

double Envelope::extentAlong(const Vec3& direction) const {
    double furthest = -std::numeric_limits<double>::infinity();
    for (const auto& [a, b, c] : triangles_) {
        furthest = std::max({furthest, glm::dot(direction, a), glm::dot(direction, b), glm::dot(direction, c)});
    }
    return furthest;
}

bool Envelope::enclosesAnyOf(const Envelope& other) const {
    return std::ranges::any_of(other.samples_, [this](const Vec3& sample) { return encloses(sample); });
}

bool Envelope::encloses(const Vec3& point) const {
    int winding = 0;
    tree_.forEachOverlapping(boxOfRayFrom(point),
                             [&](Index place) { winding += passageAlongX(triangles_[place], point); });
    return winding != 0;
}

}  // namespace pinion
