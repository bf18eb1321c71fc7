#pragma once

#include "modeler/core/rows.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// A row for each two points that are joined, of the segments that join them either way, in order.
Rows<Index> groupByEnds(std::span<const Segment> segments, Index pointCount);

/// The sides of all loops: side k starts at item k.
std::vector<Segment> sidesOf(const Rows<Index>& loops);

}  // namespace pinion
