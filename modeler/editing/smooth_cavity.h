#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The places in a checked solid that are further than `thickness` from its surface, as a mesh sampled on a grid. It
/// serves for scans, whose corners are too many to mitre. It reaches out through the sorted `open` faces, and may be
/// empty. Throws Error if the wall is too thin for the finest grid.
Body smoothCavityOf(const Body& solid, double thickness, std::span<const FaceId> open, const Context& context);

}  // namespace pinion
