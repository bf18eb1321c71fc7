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
    Box grown(double margin) const { return {min - margin, max + margin}; }

    void add(const Vec3& point) { add(Box{point, point}); }
    void add(const Box& other) {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y), std::min(min.z, other.min.z)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y), std::max(max.z, other.max.z)};
    }

    /// True if the boxes are at most `margin` apart along every axis.
    bool overlaps(const Box& other, double margin = 0) const {
        return min.x - margin <= other.max.x && other.min.x <= max.x + margin && min.y - margin <= other.max.y &&
               other.min.y <= max.y + margin && min.z - margin <= other.max.z && other.min.z <= max.z + margin;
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
