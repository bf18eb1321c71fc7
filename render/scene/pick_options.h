#pragma once

#include "render/scene/stage.h"

namespace pinion {

struct PickOptions {
    ElementKind kind = ElementKind::Body;
    /// In pixels. A face or a body right under the pixel always comes before one that is only near it.
    double radius = 0;
    bool seeThrough = false;               ///< Also finds what is hidden, the backs of bodies included.
    bool ghosts = false;                   ///< Ghosts hide nothing, and nothing hides them.
    bool caps = false;                     ///< Caps always hide what is behind them, but only then are they found.
    std::vector<std::uint64_t> ignored{};  ///< These items are not found, and hide nothing.
};

}  // namespace pinion
