#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

struct Halves {
    Body above;  ///< In front of the plane.
    Body below;
};

/// Baumgart's body cutting. Both halves are closed solids, and either may be empty.
Halves cut(const Body& body, const Plane& plane, const Context& context = {});

}  // namespace pinion
