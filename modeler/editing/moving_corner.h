#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/vector.h"

/// What becomes of a vertex when the planes round it move. Three planes always meet in a point. More seldom go on doing
/// so, and the vertex then parts into a tree of new edges.
namespace pinion {

/// One of the planes round a vertex. They are listed anticlockwise.
struct MovingPlane {
    Vec3 normal{};
    double speed = 0;  ///< Along the normal.
    Vec3 ray{};        ///< The unit vector along its edge with the plane before it, away from the vertex.
};

/// The least velocity that keeps a point in all the planes, to within `slack`, if any does.
std::optional<Vec3> velocityAmong(std::span<const MovingPlane> planes, double slack);

/// One of the vertices that a vertex parts into.
struct CornerPiece {
    std::array<Index, 3> planes{};  ///< In rising order.
    Vec3 velocity{};
};

/// Whether a face may cross itself.
enum class Tangles : std::uint8_t { Refused, Allowed };

/// The triangulation of the ring of planes that has the shortest new edges. Each piece's middle plane is in no later
/// piece, so they can be cut off in turn. Empty, if none is found.
std::vector<CornerPiece> partedCorner(std::span<const MovingPlane> planes, double slack, Tangles tangles);

}  // namespace pinion
