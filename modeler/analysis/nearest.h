#pragma once

#include <optional>

#include "modeler/geometry/box.h"
#include "modeler/geometry/line.h"
#include "modeler/geometry/separation.h"

/// The nearest points of lines, triangles and boxes.
namespace pinion {

inline double gapBetween(const Box& a, const Box& b) {
    return glm::length(glm::max(Vec3(0), glm::max(a.min - b.max, b.min - a.max)));
}

Vec3 nearestOnLine(const Line& line, const Vec3& point);
/// Where the point falls on the triangle, if it does.
std::optional<Vec3> footOn(const Triangle& triangle, const Vec3& point);
Vec3 nearestOnTriangle(const Triangle& triangle, const Vec3& point);

/// From a point of `a` to a point of `b`.
Line shortestBetweenLines(const Line& a, const Line& b);
/// From the line to within the triangle. None if the triangle's rim is nearer.
std::optional<Line> shortestOnto(const Line& line, const Triangle& triangle);
Line shortestBetweenTriangles(const Triangle& a, const Triangle& b);

}  // namespace pinion
