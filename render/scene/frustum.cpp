#include "render/scene/frustum.h"

namespace pinion {

double nearestDepthOf(const Camera& camera) {
    return camera.orthographic() ? -std::numeric_limits<double>::infinity() : 0x1p-20 * camera.distance();
}

std::array<Vec3, 8> frustumThrough(const Camera& camera, const Box& bounds, const Vec2& fromPixel,
                                   const Vec2& toPixel) {
    const Box depths = bounds.empty() ? Box{camera.target(), camera.target()} : bounds;
    const double middle = camera.depthOf(depths.center());
    const double clearance = camera.distance() / 64;
    const double half = 1.01 * glm::dot(glm::abs(camera.axes()[2]), depths.size()) / 2 + clearance;
    const double near = std::max(middle - half, nearestDepthOf(camera));
    return camera.frustumCorners(fromPixel, toPixel, near, std::max(middle + half, near + clearance));
}

}  // namespace pinion
