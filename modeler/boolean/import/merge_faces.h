#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Makes one face of each run of coplanar neighbours of one colour. The body's planes must be fitted, but it may
/// cross itself, and the result is checked only as far as it was.
Body mergeCoplanarFaces(const Body& body, const Context& context);

}  // namespace pinion
