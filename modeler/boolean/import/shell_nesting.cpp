#include "modeler/boolean/import/shell_nesting.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "modeler/geometry/grid.h"
#include "modeler/geometry/separation.h"

namespace pinion {

ShellNesting::ShellNesting(const Mesh& mesh, Rows<Index> faces, double tolerance, const Context& context)
    : mesh_(&mesh), faces_(std::move(faces)), tolerance_(tolerance), context_(&context), boxes_(faces_.size()) {
    for (const Index shell : indicesOf(faces_)) {
        volumes_.push_back(volumeWithin(mesh, faces_[shell]));
        for (const Index face : faces_[shell]) {
            for (const Index point : mesh.faces[face]) {
                boxes_[shell].add(mesh.points[point]);
            }
        }
    }
}

std::vector<Index> ShellNesting::holders(Holder which, const std::function<bool(Index, Index)>& mayHold) {
    std::vector<Index> found(faces_.size());
    std::iota(found.begin(), found.end(), 0);
    const auto isLarger = [this](Index a, Index b) { return std::abs(volumes_[a]) > std::abs(volumes_[b]); };
    const auto offer = [&](Index outer, Index inner) {
        const Index known = found[inner];
        const bool isBetter =
            known == inner || (which == Holder::Outermost ? isLarger(outer, known) : isLarger(known, outer));
        if (isBetter && isLarger(outer, inner) && (!mayHold || mayHold(outer, inner)) && holds(outer, inner)) {
            found[inner] = outer;
        }
    };
    forEachOverlap(boxes_, [&](Index a, Index b) {
        context_->throwIfCancelled();
        offer(a, b);
        offer(b, a);
    });
    return found;
}

/// It asks about points a little way into the inner shell, at the middles and near the corners of its triangles.
bool ShellNesting::holds(Index outer, Index inner) {
    constexpr std::size_t mostFacesAsked = 1024;
    constexpr double towardCorner = 0.9;
    constexpr double leastWidth = 128;  // In tolerances. The points of a narrower triangle may stray through a wall.
    if (!boxes_[outer].grown(tolerance_).contains(boxes_[inner])) {
        return false;
    }
    const FaceEnclosure& walls = enclosureOf(outer);
    if (walls.avoids(boxes_[inner])) {
        return walls.windsRound(boxes_[inner].center());
    }
    const std::span<const Index> faces = faces_[inner];
    const double depth = volumes_[inner] < 0 ? 2 * tolerance_ : -2 * tolerance_;
    bool holdsSome = false;
    const auto sticksOut = [&](const Triangle& triangle) {
        const Vec3 area = areaVector(triangle);
        const Vec3 middle = (triangle[0] + triangle[1] + triangle[2]) / 3.0;
        const bool isWide = glm::length(area) > leastWidth * tolerance_ * glm::length(boxAround(triangle).size());
        return std::ranges::any_of(std::array{middle, triangle[0], triangle[1], triangle[2]}, [&](const Vec3& goal) {
            const Vec3 point = between(middle, goal, towardCorner) + depth * unit(area);
            const bool isHeld = walls.windsRound(point);
            holdsSome = holdsSome || isHeld;
            return !isHeld && isWide && enclosureOf(inner).windsRound(point);
        });
    };
    for (std::size_t k = 0; k < faces.size(); k += 1 + (faces.size() / mostFacesAsked)) {
        context_->throwIfCancelled();
        const std::span<const Index> loop = mesh_->faces[faces[k]];
        for (std::size_t last = 2; last < loop.size(); last += 1 + (loop.size() / mostFacesAsked)) {
            if (sticksOut({mesh_->points[loop[0]], mesh_->points[loop[last - 1]], mesh_->points[loop[last]]})) {
                return false;
            }
        }
    }
    return holdsSome;
}

const FaceEnclosure& ShellNesting::enclosureOf(Index shell) {
    return enclosures_.try_emplace(shell, *mesh_, faces_[shell]).first->second;
}

}  // namespace pinion
