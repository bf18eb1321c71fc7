#pragma once

#include "modeler/boolean/facets/crossings.h"
#include "modeler/boolean/settle/outline.h"
#include "modeler/boolean/terms/inspection.h"

namespace pinion {

/// Follows the cut-lines of two operands round, and leaves out the piercing points on the diagonals of faces.
void recordSurfaceLoops(const Patchwork& work, const DirtyTriangles& triangles, const Crossings& crossings,
                        Inspection& inspection);

/// Adds the facets of the dirty faces, given for each the outline of what the other operand encloses. Coplanar faces
/// are overlaid, so that what both operands cover is tagged as such however the nudge fell.
void addDirtyFacets(Patchwork& work, std::vector<LooseFace> enclosed, const Scale& scale, const Context& context,
                    Inspection& inspection);

}  // namespace pinion
