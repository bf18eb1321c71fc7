#pragma once

#include "modeler/boolean/import/wire_mesh.h"

namespace pinion {

/// A mesh as it is, for looking at: each face becomes a lamina of its own, whose back has the colour `back`. The
/// mesh's indices must be in range. Faces of fewer than three corners are left out.
WiredMesh laminaeOf(const Mesh& mesh, Color back);

}  // namespace pinion
