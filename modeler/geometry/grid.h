#pragma once

#include <functional>
#include <span>

#include "modeler/core/index.h"
#include "modeler/geometry/box.h"

namespace pinion {

/// Visits each two boxes that overlap once, the lower index first, by Franklin's adaptive grid: (cell, item) pairs
/// sorted by cell, so that empty cells cost nothing. It is cheaper to build than a tree, and serves one search.
void forEachOverlap(std::span<const Box> boxes, const std::function<void(Index, Index)>& visit);

}  // namespace pinion
