#pragma once

#include <vector>

#include "modeler/core/rows.h"
#include "modeler/geometry/color.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// Polygons as files hold them: indices into a list of points, with no promise that they bound a solid.
struct Mesh {
    std::vector<Vec3> points;
    Rows<Index> faces;          ///< Anticlockwise, seen from outside.
    std::vector<Color> colors;  ///< One for each face, or empty.
    double precision = 0;       ///< The length below which the points mean nothing; 0 if they are exact doubles.
};

}  // namespace pinion
