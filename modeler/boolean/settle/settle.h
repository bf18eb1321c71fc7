#pragma once

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/boolean/settle/outline.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/context.h"

namespace pinion {

/// Makes a body of the clean faces of `work` and of outlines that stand for its dirty ones. What lies within the
/// tolerance welds, merges or cancels. If that would change a clean face, the face is made dirty, but never merged.
///
/// Outlines that no tolerance untangles are forced into triangles. The result is then not checked, and the context
/// gets a warning, or an Error is thrown if it is strict.
Body settle(Patchwork& work, std::vector<LooseFace> outlines, const Scale& scale, const Context& context);

}  // namespace pinion
