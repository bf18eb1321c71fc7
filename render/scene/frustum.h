#pragma once

#include "render/scene/camera.h"

namespace pinion {

/// The corners of what a camera sees through a rectangle of pixels, with ends just clear of `bounds`. They are in the
/// order of `Camera::frustumCorners`, as `ConvexPolyhedron::hexahedron` takes them.
std::array<Vec3, 8> frustumThrough(const Camera& camera, const Box& bounds, const Vec2& fromPixel, const Vec2& toPixel);

/// In perspective, nothing nearer than this is in any frustum. In an orthographic view it is minus infinity.
double nearestDepthOf(const Camera& camera);

}  // namespace pinion
