#include "modeler/geometry/weld.h"

#include <algorithm>
#include <numeric>

#include "modeler/core/hash.h"
#include "modeler/core/sort.h"
#include "modeler/geometry/grid.h"

namespace pinion {

std::vector<Index> weld(std::span<const Vec3> points, std::span<const Index> candidates, double tolerance) {
    std::vector<Box> boxes;
    boxes.reserve(candidates.size());
    for (const Index point : candidates) {
        boxes.push_back({points[point], points[point] + tolerance});
    }
    std::vector<std::pair<Index, Index>> close;
    forEachOverlap(boxes, [&](Index early, Index late) {
        if (squaredLength(boxes[early].min - boxes[late].min) <= tolerance * tolerance) {
            close.emplace_back(early, late);
        }
    });
    sortByKey(close, [](const auto& pair) { return keyOf(pair.first, pair.second); });
    std::vector<Index> names(points.size());
    std::iota(names.begin(), names.end(), 0);
    for (const auto& pair : close) {
        const Index early = candidates[pair.first];
        const Index late = candidates[pair.second];
        if (names[early] == early && names[late] == late) {
            names[late] = early;
        }
    }
    return names;
}

}  // namespace pinion
