#pragma once

#include <string_view>

#include "modeler/core/error.h"
#include "modeler/geometry/vector.h"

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

}  // namespace pinion
