#pragma once

#include <functional>

#include "modeler/boolean/search/search.h"

namespace pinion {

/// The place where an edge of one operand pierces a face of another.
struct PiercingVertex {
    Vec3 position{};
    double along = 0;  ///< The distance from the edge's PVT.
    EdgeId edge{};
    Index next = noIndex;            ///< NEXTPV: the next piercing vertex round the surface loop.
    std::array<FaceRef, 2> faces{};  ///< In which the surface edge to `next` lies, the earlier operand's first.
    std::uint8_t owner = 0;          ///< Which of those two faces has the edge.
    bool enters = false;             ///< Going from PVT to NVT.
    bool repeatsLast = false;  ///< Its edge crosses that of the piercing vertex before it, and both are one point.

    Index operand() const { return faces[owner].operand; }
};

/// Lets the trace take two coincidences that designed parts are full of. Two edges may cross. And a face may rest
/// within a face of an earlier operand, as the end of a flush drill or the foot of a boss does: it then counts as lying
/// just beyond, on the side where its operand's surface is dropped.
struct Leeway {
    double distance = 0;  ///< Anything closer coincides.
    std::function<bool(Index operand)> isKeptInside{};

    bool covers(double gap) const { return std::abs(gap) < distance; }
};

}  // namespace pinion
