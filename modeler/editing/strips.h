#pragma once

#include <functional>
#include <span>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// The first step of a chamfer and of a rounding: a flat strip in the place of each edge.

/// The next side round the vertex that `side` leaves.
inline Corner sideBeside(const Body& body, Corner side, bool anticlockwise) {
    return anticlockwise ? body.nextAtVertex(side) : body.next(side.mate());
}

/// Where each side of the solid is to start, at the vertices of the strips.
struct StripEnds {
    /// For a side that becomes a strip: its border in the side's own face, or in that of its mate.
    std::function<Vec3(Corner side, bool ownFace)> ofBorder;
    std::function<Vec3(Corner side)> ofOtherEdge;
};

struct LaidStrips {
    Body body;                    ///< Each edge is the border of its strip in NFACE, and has the strip as PFACE.
    std::vector<FaceId> caps{};   ///< The faces that close the corners.
    std::vector<Vec3> misfits{};  ///< The places where an edge would end before it starts.
};

/// `edges` must be sorted.
LaidStrips layStrips(const Body& solid, std::span<const EdgeId> edges, const StripEnds& ends);

}  // namespace pinion
