#include "modeler/geometry/clusters.h"

#include <algorithm>

#include "modeler/core/parallel.h"
#include "modeler/geometry/box.h"
#include "modeler/geometry/morton.h"

namespace pinion {
namespace {

struct NumberedPoint {
    Vec3 position;
    Index number;
};

/// Halves the points across their longest extent, again and again.
void divideIntoClusters(std::span<NumberedPoint> points, Index size, std::span<Index> order) {
    const auto positions = points | std::views::transform(&NumberedPoint::position);
    if (points.size() <= size) {
        const std::vector<Index> within = mortonOrder(std::vector(positions.begin(), positions.end()));
        std::ranges::transform(within, order.begin(), [&](Index k) { return points[k].number; });
        return;
    }
    const int axis = largestAxis(boxAround(positions).size());
    const Index half = (sizeOf(points) + size - 1) / size / 2 * size;
    std::ranges::nth_element(points, points.begin() + half, {},
                             [axis](const NumberedPoint& point) { return point.position[axis]; });
    constexpr std::size_t mostForOneThread = 16384;
    forEachIndex(2, points.size() > mostForOneThread ? 1 : 2, [&](Index part) {
        const std::size_t first = part == 0 ? 0 : half;
        const std::size_t count = part == 0 ? half : points.size() - half;
        divideIntoClusters(points.subspan(first, count), size, order.subspan(first, count));
    });
}

}  // namespace

std::vector<Index> clusteredOrder(std::span<const Vec3> points, Index size) {
    std::vector<NumberedPoint> numbered(points.size());
    for (const Index k : indicesOf(points)) {
        numbered[k] = {points[k], k};
    }
    std::vector<Index> order(points.size());
    divideIntoClusters(numbered, size, order);
    return order;
}

}  // namespace pinion
