#pragma once

#include <QColor>
#include <QPointF>

#include "modeler/geometry/color.h"
#include "modeler/geometry/vector.h"

namespace pinion {

inline QColor toQColor(Color color) {
    return {color.red, color.green, color.blue};
}

inline QPointF toQPointF(const Vec2& point) {
    return {point.x, point.y};
}

inline Vec2 toVec2(const QPointF& point) {
    return {point.x(), point.y()};
}

}  // namespace pinion
