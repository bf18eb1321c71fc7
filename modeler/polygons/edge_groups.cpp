#include "modeler/polygons/edge_groups.h"

#include <algorithm>

#include "modeler/core/sort.h"

namespace pinion {

Rows<Index> groupByEnds(std::span<const Segment> segments, Index pointCount) {
    using FarEnd = std::pair<Index, Index>;  // The higher point, and the segment.
    Rows<FarEnd> byLower = Rows<FarEnd>::grouped(
        pointCount, indicesOf(segments), [&](Index s) { return std::min(segments[s].from, segments[s].to); },
        [&](Index s) { return FarEnd(std::max(segments[s].from, segments[s].to), s); });
    Rows<Index> groups;
    groups.reserve(segments.size() / 2, segments.size());
    for (const Index point : indicesOf(byLower)) {
        const std::span<FarEnd> row = byLower[point];
        sortByKey(row, [](const FarEnd& end) { return end.first; });
        for (const Index k : indicesOf(row)) {
            groups.push(row[k].second);
            if (k + 1 == row.size() || row[k + 1].first != row[k].first) {
                groups.endRow();
            }
        }
    }
    return groups;
}

std::vector<Segment> sidesOf(const Rows<Index>& loops) {
    std::vector<Segment> sides;
    sides.reserve(loops.items().size());
    for (const Index row : indicesOf(loops)) {
        const std::span<const Index> loop = loops[row];
        for (const Index k : indicesOf(loop)) {
            sides.push_back({loop[k], loop[k + 1 == loop.size() ? 0 : k + 1]});
        }
    }
    return sides;
}

}  // namespace pinion
