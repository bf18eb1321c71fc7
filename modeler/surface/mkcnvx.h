#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Baumgart's face convexity coercion: afterwards every face is planar, convex and without rings. Adds no vertex.
Body mkcnvx(Body body, const Context& context = {});

/// The same for one face, if it is more than `tolerance` from planar.
void flattenFace(Body& body, FaceId face, double tolerance);

}  // namespace pinion
