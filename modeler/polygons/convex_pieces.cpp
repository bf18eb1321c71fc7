#include "modeler/polygons/convex_pieces.h"

#include <utility>

#include "modeler/polygons/region.h"

namespace pinion {

ConvexPieces mergeConvex(const Triangulation& triangulation, std::span<const Vec2> points,
                         std::span<const Index> diagonals) {
    const std::vector<Index>& corners = triangulation.corners;
    std::vector<Index> after(corners.size());
    std::vector<Index> before(corners.size());
    for (const Index side : indicesOf(corners)) {
        after[side] = Triangulation::after(side);
        before[side] = Triangulation::before(side);
    }
    const auto staysConvex = [&](Index own, Index other) {
        return isConvexCorner(points[corners[before[own]]], points[corners[own]], points[corners[after[after[other]]]]);
    };
    const auto bypass = [&](Index own, Index other) {
        after[before[own]] = after[other];
        before[after[other]] = before[own];
    };

    ConvexPieces result;
    for (const Index side : diagonals) {
        const Index twin = triangulation.twins[side];
        if (staysConvex(side, twin) && staysConvex(twin, side)) {
            bypass(side, twin);
            bypass(twin, side);
            after[side] = after[twin] = noIndex;
            result.needless.push_back(side);
        }
    }
    for (const Index first : indicesOf(corners)) {
        if (after[first] != noIndex) {
            for (Index side = first; after[side] != noIndex; side = std::exchange(after[side], noIndex)) {
                result.pieces.push(corners[side]);
            }
            result.pieces.endRow();
        }
    }
    return result;
}

}  // namespace pinion
