#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// An offset that is sampled on a grid, for scans and saddles that cannot be mitred.

/// Below this distance the finest grid is too coarse.
double leastSmoothOffsetOf(const Body& solid);

/// A checked solid with all that is within `distance` of its surface, or without that if it is negative. The sorted
/// `open` faces do not count, and the result reaches out through them. It may be empty.
Body smoothOffsetOf(const Body& solid, double distance, std::span<const FaceId> open, const Context& context);

}  // namespace pinion
