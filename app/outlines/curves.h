#pragma once

#include "modeler/core/rows.h"
#include "modeler/geometry/vector.h"

class QPainterPath;

namespace pinion {

/// A loop for each piece of the path. A curve gets a side for about every 11 degrees that it turns, and more where
/// that would stray further than `tolerance`. Throws Error for more points than a shape can have.
Rows<Vec2> flattenedPath(const QPainterPath& path, double tolerance);

}  // namespace pinion
