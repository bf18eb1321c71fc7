#pragma once

#include <functional>
#include <span>
#include <vector>

#include "modeler/geometry/vector.h"
#include "modeler/polygons/segment.h"

namespace pinion {

struct Pairing {
    std::vector<Index> partners;  ///< By side.
    std::vector<Index> crowded;   ///< The sides that share their two points with more than a partner.
};

/// Makes edges of the sides of faces. Where four or more meet, each takes its neighbour across solid material, so
/// that solids that only touch stay apart. Throws Error unless as many run one way as the other.
Pairing pairSides(std::span<const Segment> sides, std::span<const Vec3> points,
                  const std::function<Vec3(Index side)>& normalOf);

}  // namespace pinion
