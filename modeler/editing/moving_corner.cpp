#include "modeler/editing/moving_corner.h"

#include <algorithm>
#include <limits>

#include "modeler/geometry/orient2d.h"
#include "modeler/geometry/view.h"

namespace pinion {
namespace {

/// Normals that are nearer than this to lying in one plane have no point in common that doubles could find.
constexpr double leastIndependence = 1e-8;

double lagOf(const MovingPlane& plane, const Vec3& velocity) {
    return plane.speed - glm::dot(plane.normal, velocity);
}

/// 1 if all the edges are convex, -1 if all are concave, and otherwise 0.
int commonFoldOf(std::span<const MovingPlane> planes) {
    const auto convex = std::ranges::count_if(indicesOf(planes), [&](Index k) {
        const MovingPlane& before = planes[(k + planes.size() - 1) % planes.size()];
        return glm::dot(glm::cross(planes[k].normal, before.normal), planes[k].ray) > 0;
    });
    if (convex == 0) {
        return -1;
    }
    return convex == std::ssize(planes) ? 1 : 0;
}

bool crossesItself(const std::vector<Vec2>& line) {
    const auto straddles = [&](std::size_t a, std::size_t b) {
        return orient2d(line[a], line[a + 1], line[b]) * orient2d(line[a], line[a + 1], line[b + 1]) < 0;
    };
    for (std::size_t a = 0; a + 3 < line.size(); ++a) {
        for (std::size_t b = a + 2; b + 1 < line.size(); ++b) {
            if (straddles(a, b) && straddles(b, a)) {
                return true;
            }
        }
    }
    return false;
}

/// Tries the triangulations of the ring, depth first.
class CornerParting {
public:
    CornerParting(std::span<const MovingPlane> planes, double slack, Tangles tangles)
        : planes_(planes),
          slack_(slack),
          tangles_(tangles),
          fold_(tangles == Tangles::Refused ? commonFoldOf(planes) : 0),
          open_{{0, sizeOf(planes) - 1}} {}

    std::vector<CornerPiece> best() {
        extend();
        std::ranges::reverse(best_);
        return best_;
    }

private:
    void extend() {
        if (open_.empty()) {
            judge();
            return;
        }
        const auto [first, last] = open_.back();
        open_.pop_back();
        if (last == first + 1) {
            extend();
        }
        for (Index middle = first + 1; middle < last && triesLeft_ > 0; ++middle) {
            --triesLeft_;
            const auto velocity = velocityAmong(std::array{planes_[first], planes_[middle], planes_[last]}, slack_);
            if (velocity && admits(*velocity)) {
                pieces_.push_back({{first, middle, last}, *velocity});
                open_.insert(open_.end(), {{first, middle}, {middle, last}});
                extend();
                open_.resize(open_.size() - 2);
                pieces_.pop_back();
            }
        }
        open_.emplace_back(first, last);
    }

    /// A peak stays behind all its planes, and a pit in front of them.
    bool admits(const Vec3& velocity) const {
        return fold_ == 0 || std::ranges::all_of(planes_, [&](const MovingPlane& plane) {
                   return fold_ * lagOf(plane, velocity) >= -slack_;
               });
    }

    /// The corners that a plane's face has, from the edge by which it leaves the vertex to that by which it arrives.
    std::vector<Vec3> cornersOn(Index plane) const {
        std::vector<std::pair<Index, Vec3>> sorted;
        for (const CornerPiece& piece : pieces_) {
            if (const auto* place = std::ranges::find(piece.planes, plane); place != piece.planes.end()) {
                const Index following = piece.planes.at((place - piece.planes.begin() + 1) % 3);
                sorted.emplace_back((plane + sizeOf(planes_) - following) % sizeOf(planes_), piece.velocity);
            }
        }
        std::ranges::sort(sorted, {}, &std::pair<Index, Vec3>::first);
        std::vector<Vec3> corners;
        for (const Vec3& velocity : sorted | std::views::values) {
            if (corners.empty() || glm::distance(corners.back(), velocity) > slack_) {
                corners.push_back(velocity);
            }
        }
        return corners;
    }

    void judge() {
        constexpr double farAlongRay = 1e6;
        triesLeft_ -= 4 * static_cast<int>(planes_.size());
        double length = 0;
        for (const Index plane : indicesOf(planes_)) {
            const std::vector<Vec3> corners = cornersOn(plane);
            const View view(planes_[plane].normal);
            std::vector line{view(corners.front() + farAlongRay * planes_[plane].ray)};
            for (const Index k : indicesOf(corners)) {
                line.push_back(view(corners[k]));
                length += k > 0 ? glm::distance(corners[k - 1], corners[k]) : 0;
            }
            line.push_back(view(corners.back() + farAlongRay * planes_[(plane + 1) % planes_.size()].ray));
            if (length >= shortest_ || (fold_ == 0 && tangles_ == Tangles::Refused && crossesItself(line))) {
                return;
            }
        }
        shortest_ = length;
        best_ = pieces_;
        triesLeft_ = fold_ == 0 ? triesLeft_ : 0;
    }

    std::span<const MovingPlane> planes_;
    double slack_;
    Tangles tangles_;
    int fold_;
    std::vector<std::pair<Index, Index>> open_;  ///< Runs of planes that are still to be triangulated.
    std::vector<CornerPiece> pieces_;
    std::vector<CornerPiece> best_;
    double shortest_ = std::numeric_limits<double>::infinity();
    int triesLeft_ = 200'000;
};

}  // namespace

std::optional<Vec3> velocityAmong(std::span<const MovingPlane> planes, double slack) {
    Vec3 velocity(0);
    std::array<Vec3, 3> settled{};  // At right angles. The velocity along each is known.
    const auto freePartOf = [&](const MovingPlane& plane) {
        Vec3 rest = plane.normal;
        for (const Vec3& axis : settled) {
            rest -= axis * glm::dot(rest, axis);
        }
        return rest;
    };
    for (Vec3& axis : settled) {
        const auto leader = std::ranges::max_element(
            planes, {}, [&](const MovingPlane& plane) { return squaredLength(freePartOf(plane)); });
        const Vec3 free = freePartOf(*leader);
        // Planes that differ only by noise would send the point far along them, for nothing.
        const bool isNeedless =
            glm::length(free) < 1e-3 &&
            std::ranges::all_of(
                planes, [&](const MovingPlane& plane) { return std::abs(lagOf(plane, velocity)) <= slack; });
        if (isNeedless || glm::length(free) < leastIndependence) {
            break;
        }
        velocity += free * (lagOf(*leader, velocity) / glm::dot(free, leader->normal));
        axis = unit(free);
    }
    const double rounding = 0x1p-48 * glm::length(velocity);
    const bool keepsUp = std::ranges::all_of(
        planes, [&](const MovingPlane& plane) { return std::abs(lagOf(plane, velocity)) <= slack + rounding; });
    return keepsUp ? std::optional(velocity) : std::nullopt;
}

std::vector<CornerPiece> partedCorner(std::span<const MovingPlane> planes, double slack, Tangles tangles) {
    constexpr std::size_t mostPlanes = 512;
    return planes.size() > 3 && planes.size() <= mostPlanes ? CornerParting(planes, slack, tangles).best()
                                                            : std::vector<CornerPiece>();
}

}  // namespace pinion
