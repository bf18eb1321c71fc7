#pragma once

#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

/// Edits that change no link.
namespace pinion {

/// Clears `Body::checked`. Throws Error for a position beyond `coordinateLimit`.
void moveVertex(Body& body, VertexId vertex, const Vec3& position);

void paint(Body& body, FaceId face, Color color);
Body painted(Body body, Color color);

/// Ids stay, planes and precision are carried along, and a mirrored solid is still a solid.
/// Throws Error if the map is singular or takes a vertex beyond `coordinateLimit`.
Body transformed(const Body& body, const Transform& transform);

/// Fits every face's plane, and vouches that the body is a solid with planar faces that does not cross itself.
void markChecked(Body& body);

}  // namespace pinion
