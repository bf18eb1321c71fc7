#pragma once

#include "render/drawing/drawing.h"

namespace pinion {

/// A group for each figure, with its name as the title. Hidden lines are thinner, and dashed.
std::string svgOf(const Drawing& drawing);

}  // namespace pinion
