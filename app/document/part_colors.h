#pragma once

#include <array>

#include "render/scene/scene.h"

namespace pinion {

inline constexpr std::array partColors{rgb(0xA9B6C8), rgb(0xF5B08F), rgb(0xB5C99A),
                                       rgb(0xBBA9DE), rgb(0xE3CD8F), rgb(0xE0A3B4)};

}  // namespace pinion
