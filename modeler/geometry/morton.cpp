#include "modeler/geometry/morton.h"

#include <algorithm>

#include <glm/gtc/bitfield.hpp>

#include "modeler/geometry/box.h"

namespace pinion {

std::vector<Index> mortonOrder(std::span<const Vec3> points) {
    const Box bounds = boxAround(points);
    const double span = std::max(largestMagnitude(bounds.size()), std::numeric_limits<double>::min());
    std::vector<std::pair<std::uint64_t, Index>> codes;
    codes.reserve(points.size());
    for (const Vec3& point : points) {
        const glm::vec<3, glm::uint16> cell((point - bounds.min) / span * 65535.0);
        codes.emplace_back(glm::bitfieldInterleave(cell.x, cell.y, cell.z), sizeOf(codes));
    }
    std::ranges::sort(codes);
    const auto order = std::views::values(codes);
    return {order.begin(), order.end()};
}

}  // namespace pinion
