#pragma once

#include <string>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/line.h"

namespace pinion {

/// One kind of thing that had to be mended in a mesh.
struct Repair {
    struct Place {
        std::vector<Line> lines{};  ///< One without length is a point.
        Index face = noIndex;       ///< A face of the mesh as it came, at or beside the place.
    };

    std::string sentence{};       ///< What was done, as in "Closed 3 openings."
    std::string defect{};         ///< What was wrong, as in "3 openings".
    std::vector<Place> places{};  ///< Of very many, only the first. It may be empty.
};

}  // namespace pinion
