#pragma once

#include "modeler/analysis/nearest.h"
#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

inline constexpr double anyDistance = std::numeric_limits<double>::infinity();

/// How two solids stand to each other.
struct Clearance {
    enum class Kind : std::uint8_t {
        Overlapping,  ///< They share volume, as when one lies wholly inside the other.
        Touching,     ///< They share none, but come within the tolerance.
        Apart,
    };

    Kind kind = Kind::Apart;
    /// Between their nearest points, from the first. For a touch, a point of it, and for an overlap, its centroid.
    Line line{};
    Body overlap{};
    double volume = 0;  ///< Of the overlap.
};

/// None if either body is empty, or if they neither touch nor come `within` that distance.
std::optional<Clearance> clearanceOf(const Body& a, const Body& b, const Context& context = {},
                                     double within = anyDistance);

}  // namespace pinion
