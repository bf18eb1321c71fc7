#pragma once

#include <optional>

#include "modeler/boolean/search/search.h"
#include "modeler/core/context.h"

namespace pinion {

/// The place where an edge of one operand pierces a face of the other.
struct PiercingVertex {
    Vec3 position{};
    double along = 0;   ///< The distance from the edge's PVT.
    Index operand = 0;  ///< Whose edge it is.
    EdgeId edge{};
    bool enters = false;  ///< Going from PVT to NVT.

    Index next = noIndex;           ///< NEXTPV: the next piercing vertex round the surface loop.
    std::array<FaceId, 2> faces{};  ///< Of each operand, the face in which the surface edge to `next` lies.
};

/// The geometric part of BIN: opposition, enclosure and fission for each pair of faces that the search finds. Surface
/// edges have the first operand's enclosed part on their left. The operands stay as they are. There is no answer if
/// entities come within the search's margin of coinciding.
std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Context& context);

}  // namespace pinion
