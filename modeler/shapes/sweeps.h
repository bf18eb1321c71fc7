#pragma once

#include <vector>

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"
#include "modeler/topology/body.h"

/// Solids swept from outlines by Euler operators. An outline may run either way; one that crosses itself throws Error.
namespace pinion {

using Outline = std::vector<Vec2>;

/// Standing on z = 0. The holes must lie inside the outline and apart from each other.
Body makePrism(const Outline& outline, const std::vector<Outline>& holes, double height);
Body makePrism(const Shape& shape, double height);

/// Turns a closed profile of (radius, z) points about the z axis, anticlockwise from +x, in `sides` steps.
/// The profile may touch the axis but not cross it.
Body makeRevolution(const Outline& profile, int sides, double degrees = 360, const Context& context = {});

}  // namespace pinion
