#pragma once

#include "modeler/boolean/settle/network.h"

namespace pinion {

/// One try at settling, with one tolerance.
struct Attempt {
    Network network;  ///< Its flats are spent.
    Patch patch;
    int tangledFlats = 0;  ///< Those that had to be forced into triangles, which may overlap.

    bool isDisturbed() const { return !network.disturbed.empty(); }
};

/// Adds up coplanar outlines in the flats of `network`, which has none yet, and makes regions of what is left.
Attempt settleOnce(Network network, std::span<const LooseFace> outlines);

/// Along a shallow crease the nudge leaves two ribbons, back to back but in different flats. This settles faces that
/// fold back on a neighbour again, triangle by triangle, for as long as the area shrinks.
Attempt unfold(Attempt attempt);

}  // namespace pinion
