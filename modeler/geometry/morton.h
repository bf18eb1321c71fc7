#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

struct MortonPlace {
    std::uint64_t code = 0;  ///< The more leading bits two codes share, the smaller a cube holds both points.
    Index point = 0;
};

/// The points along a Z-order curve through their bounds, on which neighbours are mostly close in space.
std::vector<MortonPlace> mortonPlaces(std::span<const Vec3> points);
/// Only their indices.
std::vector<Index> mortonOrder(std::span<const Vec3> points);

}  // namespace pinion
