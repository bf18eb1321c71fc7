#pragma once

#include "modeler/topology/body.h"

/// From places to elements and back. Ids do not outlast a boolean, but places do.
namespace pinion {

/// The nearest element, and of equally near ones the first. None, if the body has no such elements.
VertexId vertexAt(const Body& body, const Vec3& point);
EdgeId edgeAt(const Body& body, const Vec3& point);
FaceId faceAt(const Body& body, const Vec3& point);

/// The nearest face, if it is within `reach`.
FaceId faceWithin(const Body& body, const Vec3& point, double reach);

double distanceToEdge(const Body& body, EdgeId edge, const Vec3& point);
double distanceToFace(const Body& body, FaceId face, const Vec3& point);

/// The centroid of the face's area, which a concave face need not cover.
Vec3 centroidOf(const Body& body, FaceId face);
Vec3 centroidOf(const Body& body, LoopId loop);
/// A point well inside the face.
Vec3 pointInside(const Body& body, FaceId face);

}  // namespace pinion
