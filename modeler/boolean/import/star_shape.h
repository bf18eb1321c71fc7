#pragma once

#include "modeler/topology/body.h"

namespace pinion {

/// True if a checked body's centroid lies more than `depth` behind every face, and the surface goes round it once. Such
/// a surface cannot cross itself. This takes linear time even for a cone, whose faces' boxes all meet at its tip.
bool isStarShaped(const Body& body, double depth);

}  // namespace pinion
