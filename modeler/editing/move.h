#pragma once

#include "modeler/core/context.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

namespace pinion {

/// Moves the vertices of the elements, and splits the faces that this warps. Ids stay, unless faces come to touch and
/// are united. Throws Error if a solid would cross itself; a body that is not a solid yet is only moved.
Body transformElements(const Body& body, const ElementList& elements, const Transform& transform,
                       const Context& context = {});

/// Those of the elements whose ids still name them in the `result` of that.
ElementList survivorsOfTransform(const Body& body, ElementList elements, const Transform& transform,
                                 const Body& result);

}  // namespace pinion
