#pragma once

#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// The indices of the points along a Z-order curve, on which neighbours are mostly close in space.
std::vector<Index> mortonOrder(std::span<const Vec3> points);

}  // namespace pinion
