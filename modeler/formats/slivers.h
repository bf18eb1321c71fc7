#pragma once

#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"

namespace pinion {

/// Rids a closed 2-manifold of the triangles that are too thin for single precision, by collapsing their short edges
/// and flipping their long ones. It stays one, and no point moves, though some go out of use. Returns how many
/// triangles are left that rounding would flatten or turn over.
Index removeSlivers(Mesh& mesh, const Context& context = {});

}  // namespace pinion
