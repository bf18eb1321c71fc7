#pragma once

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/boolean/terms/inspection.h"

namespace pinion {

/// Adds each region of `patch` as a facet like `kind`.
void addFacets(const Patch& patch, std::span<const Vec3> points, const Facet& kind, Inspection& inspection);

/// Adds each clean face as a facet. The fates must be those of the operands' plain intersection.
void addCleanFacets(const Patchwork& work, Inspection& inspection);

}  // namespace pinion
