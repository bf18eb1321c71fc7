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

/// Newell's vector of a loop of numbered points: across it, and as long as its area.
inline Vec3 areaVectorOf(std::span<const Index> loop, std::span<const Vec3> points) {
    Vec3 twiceArea(0);
    for (std::size_t k = 2; k < loop.size(); ++k) {
        twiceArea += glm::cross(points[loop[k - 1]] - points[loop[0]], points[loop[k]] - points[loop[0]]);
    }
    return twiceArea / 2.0;
}

}  // namespace pinion
