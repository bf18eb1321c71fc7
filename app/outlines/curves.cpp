#include "app/outlines/curves.h"

#include <QPainterPath>
#include <array>

#include "modeler/planar/overlay_shapes.h"

namespace pinion {
namespace {

/// Without its first point. Wang's bound on a cubic's distance from its chords gives their number.
void addCubic(const std::array<Vec2, 4>& controls, double tolerance, Rows<Vec2>& loops) {
    constexpr double partOfLength = 0.0036;  // A quarter circle gets 8 sides.
    constexpr double mostSides = 256;
    const auto [a, b, c, d] = controls;
    const double length = glm::distance(a, b) + glm::distance(b, c) + glm::distance(c, d);
    const double bend = std::max(glm::length(a - (2.0 * b) + c), glm::length(b - (2.0 * c) + d));
    const double needed = std::ceil(std::sqrt(0.75 * bend / std::min(tolerance, partOfLength * length)));
    const int sides = needed > 1 ? static_cast<int>(std::min(needed, mostSides)) : 1;
    for (int side = 1; side < sides; ++side) {
        const double t = static_cast<double>(side) / sides;
        const double s = 1 - t;
        loops.push(a + (3 * s * s * t * (b - a)) + (3 * s * t * t * (c - a)) + (t * t * t * (d - a)));
    }
    loops.push(d);
}

}  // namespace

Rows<Vec2> flattenedPath(const QPainterPath& path, double tolerance) {
    const auto pointAt = [&](int k) { return Vec2(path.elementAt(k).x, path.elementAt(k).y); };
    Rows<Vec2> loops;
    for (int k = 0; k < path.elementCount(); ++k) {
        if (path.elementAt(k).isMoveTo() && k > 0) {
            loops.endRow();
        }
        if (path.elementAt(k).isCurveTo()) {
            addCubic({pointAt(k - 1), pointAt(k), pointAt(k + 1), pointAt(k + 2)}, tolerance, loops);
            k += 2;
        } else {
            loops.push(pointAt(k));
        }
        requireShapePoints(loops.items().size());
    }
    loops.endRow();
    return loops;
}

}  // namespace pinion
