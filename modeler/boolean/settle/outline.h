#pragma once

#include "modeler/boolean/patch/patch.h"

namespace pinion {

/// A face between cutting and assembly: only a surface and a closed chain.
struct Outline {
    Surface surface;
    Chain chain;
    /// It adds no surface, and gives its colour to what it covers. Such outlines of whole source faces keep the nudge
    /// from deciding a colour, although it may hide a flush face entirely.
    bool onlyPaints = false;
};

/// Unit normals whose dot product exceeds this in magnitude count as parallel.
inline constexpr double parallelNormals = 0.99;

}  // namespace pinion
