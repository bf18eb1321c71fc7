#include "modeler/geometry/separation.h"

#include <limits>

namespace pinion {
namespace {

/// The heights of a triangle's corners over the slab that holds another triangle and all within the margin of it.
class OverSlab {
public:
    OverSlab(const Triangle& triangle, const Triangle& base, const Vec3& normal, double margin) : triangle_(&triangle) {
        const auto heightOf = [&](const Vec3& point) { return glm::dot(normal, point - base[0]); };
        const double thickness = margin * glm::length(normal);
        bottom_ = std::min({0.0, heightOf(base[1]), heightOf(base[2])}) - thickness;
        top_ = std::max({0.0, heightOf(base[1]), heightOf(base[2])}) + thickness;
        heights_ = {heightOf(triangle[0]), heightOf(triangle[1]), heightOf(triangle[2])};
        lowest_ = std::min(std::min(heights_[0], heights_[1]), heights_[2]);
        highest_ = std::max(std::max(heights_[0], heights_[1]), heights_[2]);
    }

    bool misses() const { return std::max(lowest_ - top_, bottom_ - highest_) > 0; }
    bool liesWithin() const { return lowest_ >= bottom_ && highest_ <= top_ && bottom_ < top_; }

    /// The least and most of one coordinate, over the part of the triangle that is in the slab.
    std::pair<double, double> extentAlong(int axis) const {
        double least = std::numeric_limits<double>::infinity();
        double most = -least;
        for (std::size_t from = 2, to = 0; to < 3; from = to++) {
            const double start = heights_[from];
            const double rise = heights_[to] - start;
            if (std::min(start, heights_[to]) > top_ || std::max(start, heights_[to]) < bottom_) {
                continue;
            }
            const double first = rise == 0 ? 0 : std::clamp((bottom_ - start) / rise, 0.0, 1.0);
            const double second = rise == 0 ? 1 : std::clamp((top_ - start) / rise, 0.0, 1.0);
            const double origin = (*triangle_)[from][axis];
            const double run = (*triangle_)[to][axis] - origin;
            least = std::min(least, origin + std::min(first * run, second * run));
            most = std::max(most, origin + std::max(first * run, second * run));
        }
        return {least, most};
    }

private:
    const Triangle* triangle_;
    std::array<double, 3> heights_{};
    double lowest_;
    double highest_;
    double bottom_;
    double top_;
};

bool apartAcross(const Vec3& direction, const Triangle& sidesOf, const Triangle& first, const Triangle& second,
                 double margin) {
    for (std::size_t from = 2, to = 0; to < 3; from = to++) {
        if (apartAlong(glm::cross(direction, sidesOf[to] - sidesOf[from]), first, second, margin)) {
            return true;
        }
    }
    return false;
}

}  // namespace

bool apart(const Triangle& first, const Triangle& second, double margin) {
    const Vec3 firstNormal = glm::cross(first[1] - first[0], first[2] - first[0]);
    const OverSlab secondOver(second, first, firstNormal, margin);
    if (secondOver.misses()) {
        return true;
    }
    const Vec3 secondNormal = glm::cross(second[1] - second[0], second[2] - second[0]);
    const OverSlab firstOver(first, second, secondNormal, margin);
    if (firstOver.misses()) {
        return true;
    }
    const bool coplanar = firstOver.liesWithin() && secondOver.liesWithin();
    if (!coplanar) {
        // Each can come near the other only within the other's slab, and so near the line in which their planes meet.
        const Vec3 line = glm::cross(firstNormal, secondNormal);
        const auto [firstLeast, firstMost] = firstOver.extentAlong(largestAxis(line));
        const auto [secondLeast, secondMost] = secondOver.extentAlong(largestAxis(line));
        if (std::max(firstLeast - secondMost, secondLeast - firstMost) > margin) {
            return true;
        }
        // Where the planes meet steeply, that is all there is to it.
        if (4 * squaredLength(line) > squaredLength(firstNormal) * squaredLength(secondNormal)) {
            return false;
        }
    }
    if (apartAcross(firstNormal, first, first, second, margin) ||
        apartAcross(secondNormal, second, first, second, margin)) {
        return true;
    }
    return !coplanar && (apartAcross(first[1] - first[0], second, first, second, margin) ||
                         apartAcross(first[2] - first[1], second, first, second, margin) ||
                         apartAcross(first[0] - first[2], second, first, second, margin));
}

}  // namespace pinion
