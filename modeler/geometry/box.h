#pragma once

#include <limits>

#include "modeler/geometry/vector.h"

namespace pinion {

/// An axis-aligned box, closed on all sides. It starts empty.
struct Box {
    Vec3 min{std::numeric_limits<double>::infinity()};
    Vec3 max{-std::numeric_limits<double>::infinity()};

    bool empty() const { return min.x > max.x; }
    Vec3 center() const { return (min + max) / 2.0; }
    Vec3 size() const { return max - min; }
    /// The second longest side. It is small for a thin thing along an axis, whose box fits it well.
    double girth() const {
        const Vec3 sides = size();
        return std::max(std::min(sides.x, sides.y), std::min(std::max(sides.x, sides.y), sides.z));
    }
    Box grown(double margin) const { return {min - margin, max + margin}; }

    void add(const Vec3& point) { add(Box{point, point}); }
    void add(const Box& other) {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y), std::min(min.z, other.min.z)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y), std::max(max.z, other.max.z)};
    }

    /// True if the boxes are at most `margin` apart along every axis.
    bool overlaps(const Box& other, double margin = 0) const {
        // Without branches, which a search could not predict.
        const Vec3 low = min - other.max;
        const Vec3 high = other.min - max;
        return std::max(std::max(std::max(low.x, high.x), std::max(low.y, high.y)), std::max(low.z, high.z)) <= margin;
    }

    bool contains(const Box& other) const { return glm::min(min, other.min) == min && glm::max(max, other.max) == max; }

    bool operator==(const Box&) const = default;
};

template <class Points>
Box boxAround(const Points& points) {
    Box box;
    for (const Vec3& point : points) {
        box.add(point);
    }
    return box;
}

}  // namespace pinion
