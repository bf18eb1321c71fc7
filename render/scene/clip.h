#pragma once

#include <algorithm>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// Cuts a convex polygon or a segment down to where `room`, which is linear, is not negative.
template <class Room>
void keepWhere(std::vector<Vec3>& points, const Room& room) {
    if (std::ranges::all_of(points, [&](const Vec3& point) { return room(point) >= 0; })) {
        return;
    }
    std::vector<Vec3> kept;
    for (const Index k : indicesOf(points)) {
        const Vec3& from = points[k];
        const Vec3& to = points[(k + 1) % points.size()];
        if (room(from) >= 0) {
            kept.push_back(from);
        }
        const bool isWayBack = points.size() == 2 && k == 1;
        if ((room(from) >= 0) != (room(to) >= 0) && !isWayBack) {
            // From the inner end, so that two polygons cut the edge between them at the very same point.
            const auto [outer, inner] = std::ranges::minmax(from, to, {}, room);
            kept.push_back(between(inner, outer, room(inner) / (room(inner) - room(outer))));
        }
    }
    points = std::move(kept);
}

}  // namespace pinion
