#pragma once

#include <span>

#include "modeler/topology/body.h"

namespace pinion {

/// The end of a rounded edge, as a side of the face that closes its corner.
struct ArcEnd {
    VertexId start{};
    Vec3 center{};
    bool isConvex = true;
    double squareness = 0;  ///< Of three at a corner, how nearly its edge stands square on the face opposite.
};

/// Fills a face that three or more arcs bound, each of `segments` sides, with a patch that carries on their curves.
void fillRoundCorner(Body& body, FaceId cap, std::span<const ArcEnd> arcs, int segments);

}  // namespace pinion
