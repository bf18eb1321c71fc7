#pragma once

#include "modeler/boolean/import/repair_report.h"
#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"

namespace pinion {

/// Changes a mesh until every edge is used as often one way as the other, and no outer shell is inside out.
std::vector<Repair> mendMesh(Mesh& mesh, double tolerance, const Context& context);

/// Its first step alone, which joins faces at equal points. Returns true if the mesh is then closed.
bool weldMesh(Mesh& mesh);

}  // namespace pinion
