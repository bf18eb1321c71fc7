#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// An arc that is tangent to both faces of an edge, with its vertices on the circle.
struct Rounding {
    enum class By : std::uint8_t { Radius, Reach };

    double size = 1;
    int segments = 8;
    By by =
        By::Radius;  ///< A reach is measured into both faces, as a chamfer's is. At a right angle they are the same.
};

/// Rounds convex and concave edges. Two meet in a mitre, and more in a ball. Edges between faces in one plane are
/// passed over. Throws PlacedError for the corners at which it does not fit.
Body roundEdges(const Body& body, std::span<const EdgeId> edges, const Rounding& rounding, const Context& context = {});

/// Rounds the corners of a prism that stands along z, but not the slight bends of a curve. A radius of 0 does nothing.
Body withRoundCorners(const Body& prism, double radius, int segments, const Context& context = {});

}  // namespace pinion
