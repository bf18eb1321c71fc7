#pragma once

#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

/// Sets of a body's vertices, edges or faces, made from other such sets.
namespace pinion {

ElementList allElements(const Body& body, ElementKind kind);
ElementList otherElements(const Body& body, const ElementList& elements);

/// Towards vertices, all that the elements consist of. Towards faces, those that they wholly surround, or if there is
/// none, those that they touch. The kind `Body` stands for everything.
ElementList convertedElements(const Body& body, const ElementList& elements, ElementKind kind);

/// The edges that carry on from `edge`: straight through vertices of four edges if it has such an end, and otherwise
/// round the rim that it is on, or else round `face`.
ElementList edgeLoopThrough(const Body& body, EdgeId edge, FaceId face);
/// The faces that are shaded as one surface with `face`.
ElementList surfaceAround(const Body& body, FaceId face);
/// The band of four-sided faces that runs through `face` across `edge`.
ElementList faceLoopThrough(const Body& body, FaceId face, EdgeId edge);

/// Vertices with as many edges as one of `elements`, edges as long and parallel, or faces as large.
ElementList similarElements(const Body& body, const ElementList& elements);

/// Right-handed axes with `normal` as z, and x level.
glm::dmat3 axesAcross(const Vec3& normal);
/// See `tidied` for numbers.
Vec3 tidiedPoint(const Vec3& point, double scale);

/// The centroid of the area that the loop encloses.
Vec3 centerOf(const Body& body, LoopId loop);

}  // namespace pinion
