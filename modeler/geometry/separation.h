#pragma once

#include <array>
#include <span>

#include "modeler/geometry/vector.h"

namespace pinion {

using Triangle = std::array<Vec3, 3>;

inline Vec3 areaVector(const Triangle& triangle) {
    return glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]) / 2.0;
}

/// True if, along `axis`, two sets of points leave a gap wider than `margin`. The axis may have any length.
inline bool apartAlong(const Vec3& axis, std::span<const Vec3> first, std::span<const Vec3> second, double margin) {
    const auto extent = [&](std::span<const Vec3> points) {
        double low = glm::dot(axis, points.front());
        double high = low;
        for (const Vec3& point : points.subspan(1)) {
            const double along = glm::dot(axis, point);
            low = std::min(low, along);
            high = std::max(high, along);
        }
        return std::pair(low, high);
    };
    const auto [firstLow, firstHigh] = extent(first);
    const auto [secondLow, secondHigh] = extent(second);
    const double gap = std::max(firstLow - secondHigh, secondLow - firstHigh);
    return gap > 0 && gap * gap > margin * margin * squaredLength(axis);
}

/// True only if the triangles are more than `margin` apart, which must exceed rounding. It may be false of those that
/// are a few margins apart.
bool apart(const Triangle& first, const Triangle& second, double margin);

}  // namespace pinion
