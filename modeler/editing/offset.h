#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// Growing and shrinking solids. One that cannot be mitred, as a scan cannot, gets a smooth surface and a warning, or
/// an Error if the distance is too small for that.
namespace pinion {

/// Moves every face's plane outwards, or inwards if `distance` is negative. Corners are mitred. Faces that shrink to
/// nothing drop out, gaps close and thin walls vanish. Throws Error if nothing is left.
Body offsetBody(const Body& body, double distance, const Context& context = {});

/// Leaves a wall of that thickness inside the surface, but for the `open` faces. Without any, the cavity is closed.
Body hollowed(const Body& body, double thickness, std::span<const FaceId> open, const Context& context = {});

}  // namespace pinion
