#include "modeler/planar/plain_shapes.h"

#include <algorithm>

#include "modeler/geometry/angle.h"
#include "modeler/geometry/orient2d.h"
#include "modeler/planar/overlay_shapes.h"

namespace pinion {
namespace {

Shape shapeWithin(std::span<const Vec2> loop, const Context& context = {}) {
    Rows<Vec2> loops;
    loops.addRow(loop);
    return filledShape(loops, Fill::NonZero, context);
}

/// The sum of `term(first point of the loop, start of a side, its end)` over all sides.
template <class Term>
double sumOverSides(const Shape& shape, Term term) {
    double sum = 0;
    for (const Index row : indicesOf(shape.loops)) {
        const std::span<const Vec2> loop = shape.loops[row];
        for (const Index k : indicesOf(loop)) {
            sum += term(loop.front(), loop[k], loop[(k + 1) % loop.size()]);
        }
    }
    return sum;
}

}  // namespace

Shape makeRectangle(const Vec2& corner) {
    return shapeWithin(std::array{Vec2(0), Vec2(corner.x, 0), corner, Vec2(0, corner.y)});
}

Shape makeCircle(double radius, int sides) {
    std::vector<Vec2> loop(sides);
    for (const Index k : indicesOf(loop)) {
        loop[k] = radius * directionAt(k, sides);
    }
    return shapeWithin(loop);
}

Shape hullOfShapes(std::span<const Shape> shapes, const Context& context) {
    std::vector<Vec2> points;
    for (const Shape& shape : shapes) {
        points.insert(points.end(), shape.loops.items().begin(), shape.loops.items().end());
    }
    if (points.empty()) {
        return {};
    }
    // Andrew's chains: the lower from left to right, and the upper on the way back.
    std::ranges::sort(points, {}, [](const Vec2& point) { return std::pair(point.x, point.y); });
    std::vector<Vec2> hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const Vec2& point : points) {
            while (hull.size() >= start + 2 && orient2d(hull[hull.size() - 2], hull.back(), point) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return shapeWithin(hull, context);
}

double areaOfShape(const Shape& shape) {
    return sumOverSides(shape, [](const Vec2& first, const Vec2& from, const Vec2& to) {
        return glm::cross(Vec3(from - first, 0), Vec3(to - first, 0)).z / 2;
    });
}

double perimeterOfShape(const Shape& shape) {
    return sumOverSides(shape, [](const Vec2&, const Vec2& from, const Vec2& to) { return glm::distance(from, to); });
}

Box boundsOfShape(const Shape& shape) {
    Box bounds;
    for (const Vec2& point : shape.loops.items()) {
        bounds.add(Vec3(point, 0));
    }
    return bounds;
}

Shape transformedShape(const Shape& shape, const Transform& transform, const Context& context) {
    Rows<Vec2> loops = shape.loops;
    for (Vec2& point : loops.items()) {
        point = transform(Vec3(point, 0));
    }
    // Rounding can make loops that touched cross.
    return filledShape(loops, Fill::NonZero, context);
}

}  // namespace pinion
