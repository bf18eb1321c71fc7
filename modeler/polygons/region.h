#pragma once

#include <optional>
#include <span>
#include <vector>

#include "modeler/core/rows.h"
#include "modeler/geometry/vector.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// The boundaries of connected regions of the plane. Each region's outer loop comes first, then its rings.
struct RegionLoops {
    Rows<Index> loops;         ///< The points round each loop.
    std::vector<bool> isRing;  ///< By loop.
};

/// Joins segments that have a region on their left into loops, by the sharpest left turn, and gives each ring to
/// the loop round it. A ring that touches another loop becomes part of it. There is no answer if the segments are
/// tangled, or wind round some place other than once or not at all.
std::optional<RegionLoops> traceRegions(std::span<const Vec2> points, std::span<const Segment> segments);

/// True if the loops neither cross nor touch, and wind once or not at all round every place.
bool boundsRegion(const Rows<Vec2>& loops);

/// True if the loop runs once anticlockwise round a convex area. Corners may be straight.
bool isConvex(std::span<const Vec2> loop);

/// True if the loop runs once anticlockwise round the mean of its corners, never turning back. It is then simple.
bool isStarShaped(std::span<const Vec2> loop);

/// True if the path abc turns left or goes straight on.
bool isConvexCorner(const Vec2& a, const Vec2& b, const Vec2& c);

}  // namespace pinion
