#pragma once

#include "modeler/geometry/vector.h"

namespace pinion {

struct Line {
    Vec3 from{};
    Vec3 to{};

    double length() const { return glm::distance(from, to); }
    bool operator==(const Line&) const = default;
};

}  // namespace pinion
