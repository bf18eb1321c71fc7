#pragma once

#include <functional>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The speed along its normal of a face of some colour. Unlike ids, colours outlast a repair.
using FaceSpeeds = std::function<double(Color)>;

/// Moves the plane of each face of a checked solid along its normal, by `distance` times its speed: 1, -1 or 0. Edges
/// and faces that shrink to nothing drop out on the way, and what runs into something else is united with it. The
/// result may be empty. Throws Error, and soon, if the body is too intricate, and PlacedError for a corner that fails.
Body advanceFaces(const Body& solid, double distance, const FaceSpeeds& speedOf, const Context& context);

}  // namespace pinion
