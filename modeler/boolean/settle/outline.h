#pragma once

#include "modeler/boolean/patch/patch.h"
#include "modeler/geometry/tolerance.h"

namespace pinion {

/// A face between cutting and assembly: only a surface and a closed chain.
struct LooseFace {
    Surface surface;
    Chain chain;
    /// It adds no surface, and gives its colour to what it covers. Such outlines of whole source faces keep the nudge
    /// from deciding a colour, although it may hide a flush face entirely.
    bool onlyPaints = false;
};

}  // namespace pinion
