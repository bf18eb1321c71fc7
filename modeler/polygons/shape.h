#pragma once

#include <vector>

#include "modeler/core/rows.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// A part of the plane, which users know as an outline. Loops may touch at points, but never cross.
struct Shape {
    Rows<Vec2> loops;          ///< Each region's outer loop, anticlockwise, and then its rings, clockwise.
    std::vector<bool> isRing;  ///< By loop.

    bool empty() const { return loops.empty(); }
};

}  // namespace pinion
