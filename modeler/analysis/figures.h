#pragma once

#include "modeler/geometry/box.h"

namespace pinion {

/// The terms of V - E + F - R = 2 (shells - handles).
struct Counts {
    int vertices = 0;
    int edges = 0;
    int faces = 0;
    int rings = 0;
    int shells = 0;
    int handles = 0;

    bool operator==(const Counts&) const = default;
};

struct Measures {
    double volume = 0;  ///< Negative for an everted body.
    double area = 0;
    Vec3 centroid{};  ///< Of the volume, or the middle of the bounds if there is none.
    Box bounds{};
};

}  // namespace pinion
