#include "modeler/geometry/morton.h"

#include <algorithm>
#include <array>

#include "modeler/core/sort.h"
#include "modeler/geometry/box.h"

namespace pinion {
namespace {

/// By byte: its bits, with two zeros after each.
constexpr std::array<std::uint32_t, 256> spreadBytes = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t byte = 1; byte < table.size(); ++byte) {
        table[byte] = (table[byte / 2] << 3U) | (byte % 2);
    }
    return table;
}();

std::uint64_t spreadBits(double cell) {
    const auto bits = static_cast<std::uint16_t>(cell);
    return (std::uint64_t{spreadBytes[bits / 256]} << 24U) | spreadBytes[bits % 256];
}

}  // namespace

std::vector<MortonPlace> mortonPlaces(std::span<const Vec3> points) {
    const Box bounds = boxAround(points);
    const double density = 65535 / std::max(largestMagnitude(bounds.size()), 0x1p-1000);
    std::vector<MortonPlace> places(points.size());
    for (const Index point : indicesOf(points)) {
        const Vec3 cell = (points[point] - bounds.min) * density;
        places[point] = {spreadBits(cell.x) | (spreadBits(cell.y) << 1U) | (spreadBits(cell.z) << 2U), point};
    }
    sortByKey(places, [](const MortonPlace& place) { return place.code; });
    return places;
}

std::vector<Index> mortonOrder(std::span<const Vec3> points) {
    std::vector<Index> order(points.size());
    std::ranges::transform(mortonPlaces(points), order.begin(), &MortonPlace::point);
    return order;
}

}  // namespace pinion
