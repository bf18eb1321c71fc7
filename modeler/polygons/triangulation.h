#pragma once

#include <span>
#include <vector>

#include "modeler/geometry/vector.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// Triangles on the corners of a polygon, which is given as a point and a `next` corner for each. Side 3t + k of
/// triangle t starts at its corner k.
struct Triangulation {
    std::vector<Index> corners;  ///< By side.
    std::vector<Index> twins;    ///< By side: the other side of a diagonal, or none on the polygon's boundary.

    static Index after(Index side) { return side % 3 == 2 ? side - 2 : side + 1; }
    static Index before(Index side) { return side % 3 == 0 ? side + 2 : side - 1; }

    Index triangleCount() const { return sizeOf(corners) / 3; }
    Segment ends(Index side) const { return {corners[side], corners[after(side)]}; }

    /// Fills in `twins`. False if the sides left over are not the polygon's.
    bool findTwins(std::span<const Index> next);
};

}  // namespace pinion
