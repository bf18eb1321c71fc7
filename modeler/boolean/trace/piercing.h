#pragma once

#include <functional>
#include <optional>

#include "modeler/boolean/search/search.h"
#include "modeler/core/context.h"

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

/// The geometric part of BIN: opposition, enclosure and fission for each pair of faces that the search finds. Surface
/// edges have the earlier operand's enclosed part on their left. The operands stay as they are. There is no answer if
/// entities come within the search's margin of coinciding, other than as `leeway` allows.
std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Leeway& leeway, const Context& context);

}  // namespace pinion
