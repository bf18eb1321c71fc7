#pragma once

#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// The indices of the points, so that each run of `size` fills a box that overlaps no other's. It takes several times
/// as long as `mortonOrder`, whose runs have boxes with much empty space.
std::vector<Index> clusteredOrder(std::span<const Vec3> points, Index size);

}  // namespace pinion
