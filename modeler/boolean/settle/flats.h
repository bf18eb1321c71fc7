#pragma once

#include "modeler/boolean/settle/outline.h"

namespace pinion {

/// Groups outlines that lie in one plane, whichever way they face. Each row starts with its leader, the member
/// whose plane was fitted to most area. Only the leader's plane counts, or a flat would creep round a cylinder.
Rows<Index> groupIntoFlats(std::span<const LooseFace> outlines, std::span<const Vec3> points, double tolerance);

}  // namespace pinion
