#include "modeler/analysis/nearest.h"

#include "modeler/core/index.h"
#include "modeler/geometry/plane.h"

namespace pinion {
namespace {

void keepShorter(std::optional<Line>& best, const std::optional<Line>& line) {
    if (line && (!best || squaredLength(line->to - line->from) < squaredLength(best->to - best->from))) {
        best = line;
    }
}

}  // namespace

Vec3 nearestOnLine(const Line& line, const Vec3& point) {
    const Vec3 along = line.to - line.from;
    const double share = along == Vec3(0) ? 0 : glm::dot(point - line.from, along) / squaredLength(along);
    return between(line.from, line.to, std::clamp(share, 0.0, 1.0));
}

std::optional<Vec3> footOn(const Triangle& triangle, const Vec3& point) {
    const Vec3 normal = unit(areaVector(triangle));
    for (const Index i : indicesOf(triangle)) {
        const Vec3 side = triangle[(i + 1) % 3] - triangle[i];
        // The slack keeps a point on a diagonal from missing both of its triangles.
        if (normal == Vec3(0) ||
            glm::dot(normal, glm::cross(side, point - triangle[i])) < -1e-12 * squaredLength(side)) {
            return std::nullopt;
        }
    }
    const Vec3 foot = point - (normal * glm::dot(normal, point - triangle[0]));
    // Beyond the tip of a needle, the slack would reach without end.
    const Box around = boxAround(triangle);
    return gapBetween(around, {foot, foot}) <= 1e-6 * glm::length(around.size()) ? std::optional(foot) : std::nullopt;
}

Vec3 nearestOnTriangle(const Triangle& triangle, const Vec3& point) {
    if (const std::optional<Vec3> foot = footOn(triangle, point)) {
        return *foot;
    }
    const auto onSide = [&](Index k) { return nearestOnLine({triangle[k], triangle[(k + 1) % 3]}, point); };
    return std::ranges::min({onSide(0), onSide(1), onSide(2)}, {},
                            [&](const Vec3& near) { return squaredLength(near - point); });
}

Line shortestBetweenLines(const Line& a, const Line& b) {
    const Vec3 u = a.to - a.from;
    const Vec3 v = b.to - b.from;
    const Vec3 across = glm::cross(u, v);
    const bool parallel = squaredLength(across) <= 1e-24 * squaredLength(u) * squaredLength(v);
    const double share = parallel ? 0.5 : glm::dot(glm::cross(b.from - a.from, v), across) / squaredLength(across);
    const Vec3 onB = nearestOnLine(b, between(a.from, a.to, std::clamp(share, 0.0, 1.0)));
    return {nearestOnLine(a, onB), onB};
}

std::optional<Line> shortestOnto(const Line& line, const Triangle& triangle) {
    const Plane plane{unit(areaVector(triangle)), triangle[0]};
    const bool pierces = plane.height(line.from) * plane.height(line.to) < 0;
    std::optional<Line> best;
    for (const Vec3& point : {line.from, line.to, pierces ? plane.crossing(line.from, line.to) : line.to}) {
        if (const std::optional<Vec3> foot = footOn(triangle, point)) {
            keepShorter(best, Line{point, *foot});
        }
    }
    return best;
}

Line shortestBetweenTriangles(const Triangle& a, const Triangle& b) {
    const auto sideOf = [](const Triangle& triangle, Index k) { return Line{triangle[k], triangle[(k + 1) % 3]}; };
    std::optional<Line> best;
    for (const Index i : indicesOf(a)) {
        keepShorter(best, shortestOnto(sideOf(a, i), b));
        if (const std::optional<Line> back = shortestOnto(sideOf(b, i), a)) {
            keepShorter(best, Line{back->to, back->from});
        }
        for (const Index k : indicesOf(b)) {
            keepShorter(best, shortestBetweenLines(sideOf(a, i), sideOf(b, k)));
        }
    }
    return best.value_or(Line{a[0], b[0]});
}

}  // namespace pinion
