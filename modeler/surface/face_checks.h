#pragma once

#include <functional>
#include <span>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// Fits a new plane to those of `faces` that an edit has taken out of theirs, and marks the body as checked. The others
/// keep their planes, because a fragment's own normal may be noise.
void refitPlanes(Body& body, std::span<const FaceId> faces, double tolerance);

/// True of a face that is thinner than the tolerance, or has a short edge, a spur, a bridge or a lone vertex.
bool isDegenerate(const Body& body, FaceId face, double tolerance);

/// The faces that pass `test`, in order. It may be asked on several threads at once.
std::vector<FaceId> facesWhere(const Body& body, const std::function<bool(FaceId)>& test);

}  // namespace pinion
