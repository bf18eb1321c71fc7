#pragma once

#include "render/gl/brushes.h"

namespace pinion::gl {

/// Draws the items in the scene's style, then their vertices or edges if those are shown, and then the ghosts.
void paintItems(const Frame& frame, const Brushes& brushes);

}  // namespace pinion::gl
