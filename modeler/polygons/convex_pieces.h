#pragma once

#include "modeler/core/rows.h"
#include "modeler/polygons/triangulation.h"

namespace pinion {

struct ConvexPieces {
    std::vector<Index> needless;  ///< A side of each diagonal that was removed, in order.
    Rows<Index> pieces;           ///< The corners round each piece.
};

/// Removes each of `diagonals` in turn, if the corners at both its ends stay convex.
ConvexPieces mergeConvex(const Triangulation& triangulation, std::span<const Vec2> points,
                         std::span<const Index> diagonals);

}  // namespace pinion
