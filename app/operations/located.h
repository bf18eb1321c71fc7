#pragma once

#include "app/operations/arguments.h"
#include "app/operations/parameter.h"

/// How a recipe names faces and edges: by a point on each, since ids do not outlast a change to the body. With the way
/// that each looks, they are found again even after the body has been resized.
namespace pinion {

/// A direction for each of the points.
inline Parameter facingParameter() {
    return {.name = "facing", .label = "Facing", .kind = ParameterKind::Points, .optional = true};
}

/// Outwards, and halfway between its faces' normals.
Vec3 facingOf(const Body& body, EdgeId edge);

/// For each point the nearest element, of those that face as given, if any do. `facing` may be nothing.
std::vector<FaceId> facesLocated(const Body& body, const Value& points, const Value& facing);
std::vector<EdgeId> edgesLocated(const Body& body, const Value& points, const Value& facing);

}  // namespace pinion
