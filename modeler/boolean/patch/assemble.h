#pragma once

#include "modeler/boolean/patch/patchwork.h"

namespace pinion {

/// The kernel's bulk builder: joins a patch and the clean faces that stay into a winged-edge body.
///
/// Each separate fan of faces gets its own vertex, and no two edges have the same ends. The result is checked if the
/// operands are, and has the coarsest precision of the operands.
Body assemble(const Patchwork& work, Patch patch, std::span<const BorderSide> border);

}  // namespace pinion
