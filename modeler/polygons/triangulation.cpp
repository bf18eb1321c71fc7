#include "modeler/polygons/triangulation.h"

#include <algorithm>
#include <utility>

#include "modeler/core/sort.h"

namespace pinion {

bool Triangulation::findTwins(std::span<const Index> next) {
    twins.assign(corners.size(), noIndex);
    std::vector<std::pair<std::uint64_t, Index>> diagonals;
    diagonals.reserve(corners.size());
    for (const Index side : indicesOf(corners)) {
        if (const Segment segment = ends(side); next[segment.from] != segment.to) {
            diagonals.emplace_back(segment.key(), side);
        }
    }
    sortByKey(diagonals, [](const auto& diagonal) { return diagonal.first; });
    for (std::size_t k = 0; k < diagonals.size(); k += 2) {
        if (k + 1 == diagonals.size() || ends(diagonals[k].second) != ends(diagonals[k + 1].second).reversed()) {
            return false;
        }
        twins[diagonals[k].second] = diagonals[k + 1].second;
        twins[diagonals[k + 1].second] = diagonals[k].second;
    }
    const auto edgeCount = std::ranges::count_if(indicesOf(next), [&](Index corner) { return next[corner] != corner; });
    return corners.size() - diagonals.size() == static_cast<std::size_t>(edgeCount);
}

}  // namespace pinion
