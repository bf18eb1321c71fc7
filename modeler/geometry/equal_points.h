#pragma once

#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// For each point, the first that equals it.
std::vector<Index> firstEqualPoints(std::span<const Vec3> points);

/// Equal for equal points, whatever the signs of their zeros.
std::uint64_t hashOfPosition(const Vec3& point);

}  // namespace pinion
