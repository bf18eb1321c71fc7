#include "render/scene/ground.h"

namespace pinion {

Ground groundUnder(const Box& solids, double unit, const Camera& camera) {
    constexpr double emptyRadius = 50;
    constexpr double stepsPerRadius = 6;

    Ground ground{.center = Vec3(0), .radius = emptyRadius};
    if (!solids.empty()) {
        if (solids.min != solids.max) {
            ground.radius = std::max(glm::length(solids.size()) / 2, 1 / coordinateLimit);
        }
        ground.center = solids.center();
        ground.center.z = solids.min.z > 0 && solids.min.z < ground.radius / 2 ? 0 : solids.min.z;
    }
    const double reach = std::min(ground.radius, camera.spread().y * camera.distance());
    ground.step = roundLength(reach / stepsPerRadius / unit) * unit;
    return ground;
}

Box standingBounds(Box solids, const Scene& scene) {
    for (const Tracing& tracing : scene.tracings) {
        solids.add(tracing.shape->bounds);
    }
    return solids;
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
