#pragma once

#include "modeler/core/context.h"
#include "modeler/editing/moving_surface.h"

namespace pinion {

/// Moves the plane of each face of a checked solid along its normal, by `distance` times its speed: 1, -1 or 0. Edges
/// and faces that shrink to nothing drop out on the way, and what runs into something else is united with it. The
/// result may be empty. Throws Error, and soon, if the body is too intricate, and PlacedError for a corner that fails.
Body advanceFaces(const Body& solid, double distance, const FaceSpeeds& speedOf, const Context& context);

}  // namespace pinion
