#pragma once

#include "modeler/boolean/patch/patch.h"

namespace pinion {

/// A face between cutting and assembly: only a surface and a closed chain.
///
/// Layer 0 of the chain is what the face gives to the result. Where colours differ, layer 1 + k of outline k holds
/// the whole face that it came from, so that the nudge never decides a colour.
struct Outline {
    Surface surface;
    Chain chain;
};

inline Index sourceLayerOf(Index outline) {
    return 1 + outline;
}

/// Unit normals whose dot product exceeds this in magnitude count as parallel.
inline constexpr double parallelNormals = 0.99;

}  // namespace pinion
