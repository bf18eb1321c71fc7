#pragma once

#include "app/document/command.h"

namespace pinion {

/// After a change to the node, keeps each drill above it on the face that it stood on in `before`, and through the wall
/// if it went through. It warns of one whose face has gone.
void keepDrillsOnFaces(NodeId changed, const Document& before, Draft& draft);

}  // namespace pinion
