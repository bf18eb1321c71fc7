#pragma once

#include <string_view>

#include "modeler/shapes/sweeps.h"

namespace pinion {

enum class Turning : std::uint8_t { Anticlockwise, Clockwise };

/// The outline turned to run as `turning` says, without the points at which it stands still or runs straight on.
/// Throws an Error that starts with `what` if it is not finite, encloses nothing, or crosses or touches itself.
Outline tidyOutline(Outline outline, Turning turning, std::string_view what);

}  // namespace pinion
