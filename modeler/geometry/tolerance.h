#pragma once

#include <cmath>

#include "modeler/geometry/box.h"

namespace pinion {

/// The smallest power of two above every coordinate in `bounds`. Rounding, nudge and tolerance are parts of it.
inline double reachOf(const Box& bounds) {
    constexpr double smallest = 0x1p-100;
    const double largest = bounds.empty() ? 0 : std::max(largestMagnitude(bounds.min), largestMagnitude(bounds.max));
    return std::ldexp(2.0, std::ilogb(std::max(largest, smallest)));
}

/// As parts of the reach: anything closer than this is meant to touch, in double and in single precision.
inline constexpr double doubleTolerance = 0x1p-34;
inline constexpr double singleTolerance = 0x1p-20;

/// Unit normals whose dot product exceeds this in magnitude count as parallel.
inline constexpr double parallelNormals = 0.99;

/// The distance below which things touch, in a body of the given bounds and precision.
inline double toleranceOf(const Box& bounds, double precision) {
    return std::max(doubleTolerance * reachOf(bounds), precision);
}

}  // namespace pinion
