#pragma once

#include <vector>

#include "modeler/boolean/import/repair_report.h"
#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

namespace pinion {

struct MendedBody {
    Body body;
    std::vector<Repair> repairs;
};

/// Makes a checked solid of a mesh: welds equal points, closes holes and merges coplanar neighbours.
/// Throws Error for an index out of range or a coordinate beyond `coordinateLimit`.
MendedBody fromMesh(Mesh mesh, const Context& context = {});

}  // namespace pinion
