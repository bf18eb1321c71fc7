#pragma once

#include <optional>

#include "modeler/polygons/triangulation.h"

namespace pinion {

/// Well-shaped triangles that use every corner. Rings, touching loops, spurs, bridges and lone points (which are
/// their own `next`) are all allowed. There is no answer for a polygon that crosses itself.
std::optional<Triangulation> triangulate(std::span<const Vec2> points, std::span<const Index> next);

/// The corners of triangles of any shape, three for each. They take a quarter of the time.
std::optional<std::vector<Index>> triangulateRoughly(std::span<const Vec2> points, std::span<const Index> next);

/// Triangles for any loops at all, each loop on its own. They may overlap, so the shortest cuts come first.
Triangulation clipCorners(std::span<const Vec3> points, std::span<const Index> next);

}  // namespace pinion
