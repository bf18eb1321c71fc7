#pragma once

#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// For every point, the one that it becomes. Each of `candidates` goes to the earliest of them that survives within
/// `tolerance`. Nothing is averaged and no weld leads to another, so no point moves further than that.
std::vector<Index> weld(std::span<const Vec3> points, std::span<const Index> candidates, double tolerance);

}  // namespace pinion
