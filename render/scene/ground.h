#pragma once

#include "render/scene/scene.h"

namespace pinion {

/// The floor that carries the grid and the shadow.
struct Ground {
    Vec3 center{};      ///< Under the middle of the scene.
    double radius = 0;  ///< Of the scene.
    double step = 0;    ///< Between grid lines.
};

/// The floor is z = 0 while the solids stand on it or just above, and otherwise lies under the lowest of them.
Ground groundUnder(const Box& solids, double unit, const Camera& camera);

/// The largest of 1, 2 and 5 times a power of ten that is at most `length`.
double roundLength(double length);

/// What stands on the ground: the solids, and the tracings of the scene.
Box standingBounds(Box solids, const Scene& scene);

}  // namespace pinion
