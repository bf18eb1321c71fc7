#pragma once

#include "modeler/boolean/import/mending.h"
#include "modeler/core/context.h"

namespace pinion {

/// Changes a mesh until every edge is used as often one way as the other, no face is warped or passes a point twice,
/// and no outer shell is inside out. The mesh and the context must outlive the result.
Mending mendMesh(Mesh& mesh, double tolerance, const Context& context);

/// Its first step alone, which joins faces at equal points. Returns true if the mesh is then closed.
bool weldMesh(Mesh& mesh, const Context& context = {});

}  // namespace pinion
