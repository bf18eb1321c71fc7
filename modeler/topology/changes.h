#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// The faces of either body that the other lacks, or has with another plane, colour, corner or position, in rising
/// order. Storage that the bodies share is not read, so after a local edit this takes little time.
std::vector<FaceId> changedFaces(const Body& before, const Body& after);

}  // namespace pinion
