#pragma once

#include <string_view>

#include "modeler/core/error.h"
#include "modeler/geometry/angle.h"

/// What a primitive or a sweep may be asked for. `what` starts the Error's sentence, as in "A cone's height".
namespace pinion {

inline constexpr double smallestShapeSize = 1e-30;
inline constexpr int shapeFaceLimit = 10'000'000;

inline void requireShapeSize(double size, std::string_view what) {
    if (!std::isfinite(size) || size <= 0) {
        throw Error("{} must be a positive number, not {}.", what, size);
    }
    if (size < smallestShapeSize || size > coordinateLimit) {
        throw Error("{} must be between {} and {}, not {}.", what, smallestShapeSize, coordinateLimit, size);
    }
}

inline void requireShapeSides(int sides, std::string_view what) {
    if (sides < 3) {
        throw Error("{} needs at least 3 sides, not {}.", what, sides);
    }
}

inline void requireShapeFaces(double faces, std::string_view what) {
    if (faces > shapeFaceLimit) {
        throw Error("{} of {:.0f} faces is beyond the limit of {}.", what, faces, shapeFaceLimit);
    }
}

/// A step turns through less than half a turn, which takes three for a whole one.
inline void requireRevolution(std::size_t points, int steps, double degrees) {
    requireShapeSize(degrees, "A revolution's angle");
    if (degrees > fullTurnDegrees) {
        throw Error("A revolution's angle must be at most 360 degrees, not {}.", degrees);
    }
    if (const int fewest = static_cast<int>(2 * degrees / fullTurnDegrees) + 1; steps < fewest) {
        throw Error("A revolution needs at least {} sides, not {}.", fewest, steps);
    }
    requireShapeFaces(static_cast<double>(points) * steps, "A revolution");
}

}  // namespace pinion
