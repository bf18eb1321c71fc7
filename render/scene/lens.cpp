#include "render/scene/lens.h"

#include <glm/ext/matrix_clip_space.hpp>

#include "render/scene/scene.h"

namespace pinion {

Lens::Lens(const Camera& camera, const Box& bounds) : distance_(camera.distance()) {
    const Box seen = movedBounds(bounds, camera.view());
    const Vec2 spread = camera.spread();
    if (camera.orthographic()) {
        const double margin = 0.1 * seen.size().z + spread.y;
        projection_ = glm::ortho(-spread.x, spread.x, -spread.y, spread.y, -seen.max.z - margin, margin - seen.min.z);
        return;
    }
    const double near = std::max(-0.8 * seen.max.z, 0.01);
    const Vec2 corner = spread * near;
    projection_ = glm::frustum(-corner.x, corner.x, -corner.y, corner.y, near, std::max(-1.2 * seen.min.z, 2 * near));
}

double Lens::depthOf(double stored) const {
    const double z = 2 * stored - 1;
    const glm::dmat4& m = projection_;
    return stored == 1 ? std::numeric_limits<double>::infinity()
                       : distance_ * (m[3][2] - z * m[3][3]) / (m[2][2] - z * m[2][3]);
}

}  // namespace pinion
