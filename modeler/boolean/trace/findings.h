#pragma once

#include "modeler/boolean/trace/piercing_vertex.h"
#include "modeler/core/hash.h"

namespace pinion {

/// What comparing the faces of two operands has found.
struct PiercingFindings {
    std::vector<PiercingVertex> vertices;
    std::vector<std::array<std::uint64_t, 2>> names;  ///< By vertex: its own, and that of the next.
    std::vector<NearFaces> flushFaces;                ///< The second lies in the plane of the first.
    std::size_t restingCorners = 0;                   ///< The piercing vertices that are at an end of their edge.
    std::vector<std::uint64_t> touchingEdges;         ///< Of the first operand and of the second, with repeats.

    /// A piercing vertex goes by its edge and the face that it pierces.
    static std::uint64_t nameOf(Index owner, EdgeId edge, FaceRef pierced) {
        return keyOf((2 * edge.index) + owner, pierced.face.index);
    }

    void append(const PiercingFindings& other);

    /// Fills in NEXTPV. False unless each piercing vertex starts one surface edge and ends one, and every coincidence
    /// is of a kind that the leeway allows.
    bool link(const Patchwork& work, const Leeway& leeway);

private:
    bool flushFacesRest(const Patchwork& work, const KeyMap<Index>& named) const;
    bool touchingEdgesCross(const Leeway& leeway);
};

}  // namespace pinion
