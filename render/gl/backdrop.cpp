#include "render/gl/backdrop.h"

#include <shaders.h>

namespace pinion::gl {
namespace {

constexpr GLsizei shadowPixels = 160;
constexpr double shadowReach = 1.3;  // In scene radii.

std::vector<SceneItem> shadowCasters(const Scene& scene) {
    std::vector<SceneItem> casters;
    for (const SceneItem& item : scene.items) {
        if (item.isOpaque() && item.look != Look::Cap) {
            casters.push_back({.mesh = item.mesh, .placement = item.placement});
        }
    }
    return casters;
}

/// The world's axes that lie along the grid, and the one across it. An orthographic view from the side would see the
/// floor as a line, so there the grid stands up like graph paper.
glm::ivec3 gridAxesFor(const Camera& camera) {
    const Vec3 back = glm::abs(camera.axes()[2]);
    if (camera.orthographic() && back == Vec3(1, 0, 0)) {
        return {1, 2, 0};
    }
    return camera.orthographic() && back == Vec3(0, 1, 0) ? glm::ivec3(0, 2, 1) : glm::ivec3(0, 1, 2);
}

double shadowOpacityIn(const Frame& frame) {
    const Camera& camera = frame.camera;
    const bool fromAbove = camera.orthographic() ? camera.axes()[2].z > 0 : camera.eye().z > frame.ground.center.z;
    if (!fromAbove || frame.scene.frozenCamera || frame.scene.style == Style::Wireframe) {
        return 0;
    }
    return frame.scene.colors.shadow * (frame.scene.style == Style::ShadedWithEdges ? 1.0 : 0.5);
}

}  // namespace

Backdrop::Backdrop()
    : backdrop_(shaders::screen_vert, shaders::backdrop_frag),
      footprint_(shaders::mesh_vert, shaders::flat_frag),
      blur_(shaders::screen_vert, shaders::blur_frag) {
    for (const Plate* plate : {&shadow_, &halfBlurred_}) {
        glBindTexture(GL_TEXTURE_2D, plate->texture.name());
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, shadowPixels, shadowPixels, 0, GL_RED, GL_UNSIGNED_BYTE, nullptr);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glBindFramebuffer(GL_FRAMEBUFFER, plate->framebuffer.name());
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, plate->texture.name(), 0);
        glClearColor(0, 0, 0, 0);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}

void Backdrop::updateShadow(const Scene& scene, const Ground& ground, const MeshStore& meshes) {
    std::vector<SceneItem> casters = shadowCasters(scene);
    if (casters == casters_) {
        return;
    }
    casters_ = std::move(casters);

    glBindFramebuffer(GL_FRAMEBUFFER, shadow_.framebuffer.name());
    glViewport(0, 0, shadowPixels, shadowPixels);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    const double scale = 1 / (shadowReach * ground.radius);
    const Transform fromAbove{glm::dmat3(scale), -ground.center * scale};
    glm::dmat4 flatten(1);
    flatten[2][2] = 0;
    footprint_.use();
    footprint_.set("projection", flatten);
    footprint_.set("color", glm::dvec4(1));
    glEnable(GL_CULL_FACE);
    for (const SceneItem& item : casters_) {
        footprint_.set("toView", fromAbove * item.placement * item.mesh->toBody);
        meshes.draw(item, Layer::Faces);
    }
    glDisable(GL_CULL_FACE);
    blur(shadow_, halfBlurred_, {1, 0});
    blur(halfBlurred_, shadow_, {0, 1});
}

void Backdrop::blur(const Plate& from, const Plate& to, const Vec2& direction) const {
    glBindFramebuffer(GL_FRAMEBUFFER, to.framebuffer.name());
    glBindTexture(GL_TEXTURE_2D, from.texture.name());
    blur_.use();
    blur_.set("stride", direction / double{shadowPixels});
    coverViewport();
}

void Backdrop::draw(const Frame& frame) const {
    const Camera& camera = frame.camera;
    const Ground& ground = frame.ground;
    const SceneColors& colors = frame.scene.colors;
    const glm::ivec3 axis = gridAxesFor(camera);
    const auto turned = [&](const Vec3& v) { return Vec3(v[axis.x], v[axis.y], v[axis.z]); };
    const Vec3 center = turned(axis.z == 2 || frame.solids.empty() ? ground.center : frame.solids.center());
    // Measuring from a crossing near the target keeps the shader's numbers small.
    const double heavyStep = 5 * ground.step;
    const Vec3 crossing{glm::round(Vec2(turned(camera.target())) / heavyStep) * heavyStep, center.z};
    const auto inSteps = [&](const Vec3& point) { return (point - crossing) / ground.step; };
    const glm::dmat3 screen{turned(camera.axes()[0]) * camera.spread().x, turned(camera.axes()[1]) * camera.spread().y,
                            Vec3(0)};
    const double parallel = camera.orthographic() ? 1 : 0;
    const Vec3 start = turned(camera.orthographic() ? camera.target() : camera.eye());
    const std::array axisColors{colors.xAxis, colors.yAxis, colors.zAxis};

    backdrop_.use();
    backdrop_.set("skyTop", colors.skyTop);
    backdrop_.set("skyBottom", colors.skyBottom);
    backdrop_.set("gridColor", colors.grid, frame.scene.showsGround ? 1 : 0);
    backdrop_.set("xAxisColor", axisColors.at(axis.x));
    backdrop_.set("yAxisColor", axisColors.at(axis.y));
    backdrop_.set("toOrigin", Transform{screen * (parallel * camera.distance() / ground.step), inSteps(start)});
    backdrop_.set("toRay", Transform{screen * (1 - parallel), -turned(camera.axes()[2])});
    backdrop_.set("orthographic", camera.orthographic());
    backdrop_.set("worldOrigin", Vec2(inSteps(Vec3(0))));
    backdrop_.set("sceneCenter", Vec2(inSteps(center)));
    backdrop_.set("sceneRadius", ground.radius / ground.step);
    backdrop_.set("lineWidth", frame.pixelRatio);
    backdrop_.set("shadowReach", shadowReach * ground.radius / ground.step);
    backdrop_.set("shadowOpacity", shadowOpacityIn(frame));
    glBindTexture(GL_TEXTURE_2D, shadow_.texture.name());
    coverViewport();
}

void Backdrop::coverViewport() const {
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace pinion::gl
