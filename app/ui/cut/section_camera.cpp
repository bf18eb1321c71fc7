#include "app/ui/cut/section_camera.h"

#include "app/ui/cut/section_view.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Looks at the plane's front from about `degrees` to one side.
void lookAskance(Camera& camera, const Vec3& normal, double degrees) {
    const Vec2 angles = anglesOf(normal);
    if (std::abs(angles.y) > 60) {
        camera.lookFrom(camera.viewpoint().yaw, (65 - degrees / 1.5) * glm::sign(angles.y));
    } else {
        const double side = std::remainder(camera.viewpoint().yaw - angles.x, 360) > 0 ? 1 : -1;
        camera.lookFrom(angles.x + (side * degrees), (0.5 * angles.y) + 14);
    }
}

bool showsSheet(const Camera& camera, const Sheet& sheet) {
    return std::ranges::all_of(cornersOf(sheet), [&](const Vec3& corner) {
        const Vec2 pixel = camera.project(corner);
        return camera.isInFront(corner) && pixel == glm::clamp(pixel, Vec2(0), camera.size());
    });
}

void glideToShow(Viewport& viewport, Camera camera, const Box& bounds) {
    if (!bounds.empty() && !camera.showsWell(bounds)) {
        camera.frame(bounds);
    }
    if (camera != viewport.camera()) {
        viewport.glideTo(camera.viewpoint());
    }
}

}  // namespace

void glideToSection(Viewport& viewport, const SectionView& view, bool stepsBack) {
    constexpr double grazing = 0.35;
    viewport.finishGlide();
    Camera camera = viewport.camera();
    if (const Vec3 normal = view.active().plane().normal; glm::dot(normal, camera.axes()[2]) < grazing) {
        lookAskance(camera, normal, 30);
    }
    constexpr int mostSteps = 12;
    for (int step = 0; stepsBack && step < mostSteps && !showsSheet(camera, view.sheet()); ++step) {
        camera.zoom(0.95, camera.target());
    }
    glideToShow(viewport, camera, {});
}

void glideToExplosion(Viewport& viewport, const SectionView& view) {
    constexpr double headOn = 0.65;
    viewport.finishGlide();
    Camera camera = viewport.camera();
    const bool sawAll = !view.bounds().empty() && camera.showsWell(view.bounds());
    if (const Vec3 normal = view.active().plane().normal; glm::dot(normal, camera.axes()[2]) > headOn) {
        lookAskance(camera, normal, 62);
    }
    glideToShow(viewport, camera, sawAll ? viewport.scene().solidBounds() : Box{});
}

}  // namespace pinion
