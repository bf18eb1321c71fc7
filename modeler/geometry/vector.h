#pragma once

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace pinion {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;

/// No coordinate may exceed this, which keeps every product that the kernel forms finite.
inline constexpr double coordinateLimit = 1e30;

/// False for infinities and NaN too.
inline bool isWithinLimit(const Vec3& point) {
    return std::abs(point.x) <= coordinateLimit && std::abs(point.y) <= coordinateLimit &&
           std::abs(point.z) <= coordinateLimit;
}

inline double largestMagnitude(const Vec3& v) {
    return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)});
}

inline int largestAxis(const Vec3& v) {
    const Vec3 size = glm::abs(v);
    if (size.x >= size.y && size.x >= size.z) {
        return 0;
    }
    return size.y >= size.z ? 1 : 2;
}

/// The unit vector along `v`. Zero stays zero.
inline Vec3 unit(const Vec3& v) {
    const double size = largestMagnitude(v);
    if (size == 0) {
        return v;
    }
    const Vec3 scaled = v / size;
    return scaled / glm::length(scaled);
}

inline double squaredLength(const Vec3& v) {
    return glm::dot(v, v);
}

/// The point at `t` from `from` to `to`. It is exact at both ends, and in any coordinate that they share.
inline Vec3 between(const Vec3& from, const Vec3& to, double t) {
    return t <= 0.5 ? from + t * (to - from) : to - (1 - t) * (to - from);
}

/// Always round to single precision through this: GCC 12 drops a plain conversion of a vector to floats and back.
inline glm::vec3 toSingle(const Vec3& point) {
    return glm::vec3(point) + 0.0F;  // Readers that match bytes would part -0 from 0.
}

}  // namespace pinion
