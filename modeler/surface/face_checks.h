#pragma once

#include <span>

#include "modeler/topology/body.h"

namespace pinion {

/// Fits a new plane to those of `faces` that an edit has taken out of theirs, and marks the body as checked. The others
/// keep their planes, because a fragment's own normal may be noise.
void refitPlanes(Body& body, std::span<const FaceId> faces, double tolerance);

/// True of a face that is thinner than the tolerance, or has a short edge, a spur, a bridge or a lone vertex.
bool isDegenerate(const Body& body, FaceId face, double tolerance);

}  // namespace pinion
