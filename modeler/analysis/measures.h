#pragma once

#include "modeler/analysis/figures.h"
#include "modeler/topology/body.h"

namespace pinion {

Counts countsOf(const Body& body);
/// Of a body whose shells have been counted.
Counts countsOf(const Body& body, Index shells);
Measures measuresOf(const Body& body);

}  // namespace pinion
