#pragma once

#include "modeler/geometry/box.h"

namespace pinion {

/// An origin and a unit for what lies in a box. No point of the box is further than twice `reach` from `center` along
/// any axis. Being round in powers of two, they seldom change when the box does.
struct RoundCube {
    Vec3 center{};
    double reach = 1;
};

/// The box must not be empty.
inline RoundCube roundCubeOver(const Box& box) {
    const double reach = std::ldexp(1.0, std::ilogb(std::max(largestMagnitude(box.size()), 1 / coordinateLimit)));
    return {glm::round(box.center() / reach) * reach, reach};
}

}  // namespace pinion
