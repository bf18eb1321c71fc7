#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The checked solid that a body stands for: where its winding number is positive. Warped faces are split, and wires,
/// laminae and needles vanish. Sound faces stay as they are.
Body repair(const Body& body, const Context& context = {});

}  // namespace pinion
