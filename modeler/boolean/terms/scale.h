#pragma once

#include "modeler/geometry/tolerance.h"

namespace pinion {

/// The lengths that an operation works with, as parts of the reach of the operand that bounds its result.
struct Scale {
    double reach = 1;
    double tolerance = doubleTolerance;  ///< Anything closer is meant to touch.

    static Scale of(const Box& bounds, double precision) { return {reachOf(bounds), toleranceOf(bounds, precision)}; }

    /// The largest shift of an operand: well above the noise of rounding, and well below the tolerance.
    double nudge() const { return 0x1p-42 * reach; }
    /// Faces further apart than this cannot affect each other.
    double margin() const { return 8 * tolerance; }
    /// True if rounding at `point` is as coarse as the nudge.
    bool isFarBeyond(const Vec3& point) const { return largestMagnitude(point) > 0x1p8 * reach; }
    double widestTolerance() const { return std::max(0x1p-24 * reach, margin()); }
};

}  // namespace pinion
