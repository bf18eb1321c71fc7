#include "modeler/polygons/delaunay.h"

#include <utility>

#include "modeler/geometry/orient2d.h"

namespace pinion {
namespace {

/// True if `point` is inside the circle through abc beyond doubt, so that corners on one circle never flip for ever.
bool isClearlyInCircle(Vec2 a, Vec2 b, Vec2 c, const Vec2& point) {
    a -= point;
    b -= point;
    c -= point;
    double power = 0;
    double size = 0;
    for (int turn = 0; turn < 3; ++turn) {
        power += glm::dot(a, a) * (b.x * c.y - b.y * c.x);
        size += glm::dot(a, a) * (std::abs(b.x * c.y) + std::abs(b.y * c.x));
        a = std::exchange(b, std::exchange(c, a));
    }
    return power > 0x1p-36 * size;
}

}  // namespace

void flipToDelaunay(Triangulation& triangulation, std::span<const Vec2> points) {
    std::vector<Index>& corners = triangulation.corners;
    std::vector<Index>& twins = triangulation.twins;
    const auto join = [&](Index inner, Index outer) {
        twins[inner] = outer;
        if (outer != noIndex) {
            twins[outer] = inner;
        }
    };
    std::vector<Index> suspects;
    for (const Index side : indicesOf(twins)) {
        if (twins[side] < side) {
            suspects.push_back(side);
        }
    }
    // Flipping can take quadratic time, and stopping early costs only some shape.
    constexpr std::size_t mostFlipsPerSide = 64;
    for (std::size_t flipsLeft = mostFlipsPerSide * corners.size(); flipsLeft > 0 && !suspects.empty();) {
        const Index side = suspects.back();
        suspects.pop_back();
        const Index twin = twins[side];
        if (twin == noIndex) {
            continue;
        }
        const Index sideBefore = Triangulation::before(side);
        const Index twinBefore = Triangulation::before(twin);
        const Vec2& a = points[corners[side]];
        const Vec2& b = points[corners[twin]];
        const Vec2& left = points[corners[sideBefore]];
        const Vec2& right = points[corners[twinBefore]];
        if (!isClearlyInCircle(a, b, left, right) || orient2d(left, a, right) <= 0 || orient2d(right, b, left) <= 0) {
            continue;
        }
        corners[side] = corners[twinBefore];
        corners[twin] = corners[sideBefore];
        const Index outerOfSide = twins[sideBefore];
        join(side, twins[twinBefore]);
        join(twin, outerOfSide);
        join(sideBefore, twinBefore);
        suspects.insert(suspects.end(), {side, twin, Triangulation::after(side), Triangulation::after(twin)});
        --flipsLeft;
    }
}

}  // namespace pinion
