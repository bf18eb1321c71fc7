#pragma once

#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"

/// The separate solids of a mesh, which making one body of it would unite where they touch or overlap.
namespace pinion {

/// The faces of each shell of a welded mesh, in the order of their first faces. Where more than two faces share an
/// edge, those that are next in the mesh go together, since programs write one solid after another.
Rows<Index> shellsOfMesh(const Mesh& mesh);

/// A mesh for each outer shell, with the cavities that lie in it. What has to be mended first is a warning.
std::vector<Mesh> separateMesh(Mesh mesh, const Context& context = {});

}  // namespace pinion
