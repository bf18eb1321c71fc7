#pragma once

#include "modeler/topology/body.h"

namespace pinion {

/// Cached with the body.
Box boundsOf(const Body& body);

}  // namespace pinion
