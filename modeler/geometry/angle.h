#pragma once

#include <cmath>
#include <numbers>

#include "modeler/geometry/vector.h"

namespace pinion {

inline constexpr double fullTurnDegrees = 360;

/// The cosine and sine of `part` in `whole` of a turn. Quarter turns are exact, and so is every symmetry of the square.
inline Vec2 directionAt(double part, double whole = fullTurnDegrees) {
    const double quarter = whole / 4;
    int quarters = 0;
    const double rest = std::remquo(part, quarter, &quarters);
    const double radians = rest / whole * 2 * std::numbers::pi;
    Vec2 direction(std::cos(radians), std::sin(radians));
    if (2 * std::abs(rest) == quarter) {
        direction = Vec2(1, std::copysign(1.0, rest)) * (std::numbers::sqrt2 / 2);
    } else if (3 * std::abs(rest) == quarter) {
        direction = Vec2(std::numbers::sqrt3, std::copysign(1.0, rest)) / 2.0;
    }
    for (int turns = ((quarters % 4) + 4) % 4; turns > 0; --turns) {
        direction = {-direction.y, direction.x};
    }
    return direction + 0.0;  // No negative zero.
}

}  // namespace pinion
