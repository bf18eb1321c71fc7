#pragma once

#include "modeler/polygons/triangulation.h"

namespace pinion {

/// Flips diagonals towards the constrained Delaunay triangulation. That removes the needles along straight runs of
/// corners, which single precision would turn over, and the long triangles that defeat boxes.
void flipToDelaunay(Triangulation& triangulation, std::span<const Vec2> points);

}  // namespace pinion
