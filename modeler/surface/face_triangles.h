#pragma once

#include <array>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

using CornerTriangle = std::array<Corner, 3>;

/// Appends anticlockwise triangles that cover `face` and use all its corners. Those of larger faces are cached.
void appendTriangles(const Body& body, FaceId face, std::vector<CornerTriangle>& triangles);

/// The same, but of any shape, which is quicker on a huge face. They are not cached.
void appendRoughTriangles(const Body& body, FaceId face, std::vector<CornerTriangle>& triangles);

}  // namespace pinion
