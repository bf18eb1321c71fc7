#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// Puts a vertex in the middle of each edge that has the ends of another.
void splitTwinEdges(Body& body);

/// Where a body touches itself, an edge or a diagonal of its triangles may have the ends of another. This divides
/// faces and edges until none does, and returns the faces that it divided, in all their pieces. Planes are inherited.
std::vector<FaceId> separateTwinEdges(Body& body);

}  // namespace pinion
