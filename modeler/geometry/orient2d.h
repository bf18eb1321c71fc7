#pragma once

#include "modeler/geometry/vector.h"

namespace pinion {

/// The slow path of `orient2d`.
int exactOrient2d(const Vec2& a, const Vec2& b, const Vec2& c);

/// Exactly: 1 if abc turns left, -1 if it turns right, and 0 if the points are in line.
inline int orient2d(const Vec2& a, const Vec2& b, const Vec2& c) {
    const double left = (b.x - a.x) * (c.y - a.y);
    const double right = (b.y - a.y) * (c.x - a.x);
    const double error = 0x1p-51 * (std::abs(left) + std::abs(right));
    if (std::abs(left - right) > error) {
        return left > right ? 1 : -1;
    }
    return error == 0 ? 0 : exactOrient2d(a, b, c);
}

}  // namespace pinion
