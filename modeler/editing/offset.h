#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// Growing and shrinking solids.
namespace pinion {

/// Moves every face's plane outwards, or inwards if `distance` is negative. Corners are mitred. Faces that shrink to
/// nothing drop out, gaps close and thin walls vanish. Throws Error if nothing is left, and soon for a surface as
/// intricate as a scan's.
Body offsetBody(const Body& body, double distance, const Context& context = {});

/// Leaves a wall of that thickness inside the surface, but for the `open` faces. Without any, the cavity is closed. In
/// a scan it is smoothed, with a warning.
Body hollowed(const Body& body, double thickness, std::span<const FaceId> open, const Context& context = {});

}  // namespace pinion
