#include "render/scene/lens.h"

#include "render/scene/scene.h"

namespace pinion {

Lens::Lens(const Camera& camera, const Box& bounds, bool floatingDepth)
    : distance_(camera.distance()), floatingDepth_(floatingDepth) {
    const Box seen = bounds.empty() ? Box{Vec3(-1), Vec3(-1)} : movedBounds(bounds, camera.view());
    const Vec2 spread = camera.spread();
    projection_[0][0] = 1 / spread.x;
    projection_[1][1] = 1 / spread.y;
    if (camera.orthographic()) {
        const double margin = 0.1 * seen.size().z + spread.y;
        projection_[2][2] = 1 / (seen.size().z + 2 * margin);
        projection_[3][2] = (margin - seen.min.z) * projection_[2][2];
        projection_[3][3] = 1;
    } else {
        projection_[3][2] = std::max(-0.8 * seen.max.z, floatingDepth ? 0x1p-30 : 0x1p-8);
        projection_[2][3] = -1;
    }
}

double Lens::depthOf(double stored) const {
    const double z = floatingDepth_ ? stored : 2 * stored - 1;
    const glm::dmat4& m = projection_;
    return z <= 0 ? std::numeric_limits<double>::infinity()
                  : distance_ * (m[3][2] - z * m[3][3]) / (m[2][2] - z * m[2][3]);
}

}  // namespace pinion
