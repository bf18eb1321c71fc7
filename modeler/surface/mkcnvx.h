#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Baumgart's face convexity coercion: afterwards every face is planar, convex and without rings. Adds no vertex.
Body mkcnvx(Body body, const Context& context = {});

/// The same for those faces only that are more than `tolerance` from planar, or cross themselves.
void flattenFaces(Body& body, double tolerance);
void flattenFaces(Body& body, const std::vector<FaceId>& faces, double tolerance);

/// Its first step alone, on the given faces.
void triangulateFaces(Body& body, const std::vector<FaceId>& faces);

}  // namespace pinion
