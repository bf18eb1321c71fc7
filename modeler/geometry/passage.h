#pragma once

#include "modeler/geometry/box.h"
#include "modeler/geometry/separation.h"

namespace pinion {

/// Holds the ray from `point` along +x.
inline Box boxOfRayFrom(const Vec3& point) {
    return {point, {coordinateLimit, point.y, point.z}};
}

/// 1 if that ray leaves through the triangle, -1 if it enters, and 0 if it misses. Over a closed surface that the point
/// is not on, these add up to its winding number: of two triangles that share a side, exactly one is met on it.
int passageAlongX(const Triangle& triangle, const Vec3& point);

}  // namespace pinion
