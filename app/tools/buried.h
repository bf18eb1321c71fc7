#pragma once

#include "app/document/workspace.h"
#include "render/scene/pick.h"

/// Finds what is not drawn: parts behind or inside others, and the operands of live booleans.
namespace pinion {

/// True for a tool of a subtraction.
bool isSubtracted(NodeId id, const Document& document);

/// The operand that carved the face of a part that was hit, as a drill does the wall of its hole. 0 if none did.
NodeId carverAt(const Workspace& workspace, const Stage& stage, const Hit& hit);

/// Each part that was hit, in order, followed by its operands that lie on the ray. Their groups come last.
Selection nodesAlong(const Workspace& workspace, const Ray& ray, const std::vector<Hit>& hits);

}  // namespace pinion
