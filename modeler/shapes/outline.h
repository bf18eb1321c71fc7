#pragma once

#include <string_view>

#include "modeler/shapes/sweeps.h"

namespace pinion {

enum class Winding : std::uint8_t { Anticlockwise, Clockwise };

/// The outline turned to run as `winding` says, without the points at which it stands still or runs straight on.
/// Throws an Error that starts with `what` if it is not finite, encloses nothing, or crosses or touches itself.
Outline tidyOutline(Outline outline, Winding winding, std::string_view what);

}  // namespace pinion
