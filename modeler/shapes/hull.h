#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The smallest convex solid that holds them all, with its coplanar faces merged. Throws Error if they lie in one
/// plane, or if one is everted.
Body makeHull(std::span<const Body> bodies, const Context& context = {});

}  // namespace pinion
