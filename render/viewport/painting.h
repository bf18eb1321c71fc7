#pragma once

#include <QColor>
#include <QPointF>
#include <cmath>

#include "modeler/geometry/color.h"
#include "modeler/geometry/vector.h"

namespace pinion {

inline QColor toQColor(Color color) {
    return {color.red, color.green, color.blue};
}

/// Qt rounds pixels to `int`, so a point that projects very far off the screen is drawn in along its direction.
inline QPointF toQPointF(const Vec2& point) {
    constexpr double farthest = 1e7;
    const double reach = std::abs(point.x) + std::abs(point.y);
    if (!std::isfinite(reach)) {
        return {farthest, farthest};
    }
    return QPointF(point.x, point.y) * (reach > farthest ? farthest / reach : 1);
}

inline Vec2 toVec2(const QPointF& point) {
    return {point.x(), point.y()};
}

}  // namespace pinion
