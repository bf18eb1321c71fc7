#include "render/scene/ground.h"

namespace pinion {

Ground groundOf(const Scene& scene, const Camera& camera) {
    constexpr double emptyRadius = 50;
    constexpr double stepsPerRadius = 6;

    Ground ground{.center = Vec3(0), .radius = emptyRadius};
    if (const Box bounds = scene.solidBounds(); !bounds.empty()) {
        ground.radius = std::max(glm::length(bounds.size()) / 2, 1 / coordinateLimit);
        ground.center = bounds.center();
        ground.center.z = bounds.min.z > 0 && bounds.min.z < ground.radius / 2 ? 0 : bounds.min.z;
    }
    const double reach = std::min(ground.radius, camera.spread().y * camera.distance());
    ground.step = roundLength(reach / stepsPerRadius / scene.unit) * scene.unit;
    return ground;
}

double roundLength(double length) {
    const double power = std::pow(10.0, std::floor(std::log10(length)));
    for (const double multiple : {5.0, 2.0}) {
        if (multiple * power <= length) {
            return multiple * power;
        }
    }
    return power;
}

}  // namespace pinion
