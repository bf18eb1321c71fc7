#pragma once

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"
#include "modeler/topology/body.h"

/// Solids that a shape sweeps out in steps. Where the sweep passes through itself, the solid is repaired.
namespace pinion {

struct Twist {
    double degrees = 0;  ///< Anticlockwise, seen from above.
    Vec2 topScale{1.0};  ///< Applied after the turn. Zero makes a point or a ridge.
    int slices = 1;
};

/// Standing on z = 0. A side that is not flat is split along its shorter diagonal.
Body makeTwistedPrism(const Shape& shape, double height, const Twist& twist, const Context& context = {});

/// As `makeRevolution`, for a profile of any number of regions and rings.
Body revolveShape(const Shape& profile, int sides, double degrees, const Context& context = {});

}  // namespace pinion
