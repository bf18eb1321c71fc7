#pragma once

#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

namespace pinion {

enum class MeshFaces : std::uint8_t { Triangles, Convex };

/// A mesh that is a closed, oriented 2-manifold by its indices, if the body is a solid.
Mesh toMesh(const Body& body, MeshFaces faces);

}  // namespace pinion
