#include "render/gl/backdrop.h"

#include <shaders.h>

namespace pinion::gl {
namespace {

constexpr GLsizei shadowPixels = 160;
constexpr double shadowReach = 1.3;  // In scene radii.

std::vector<SceneItem> shadowCasters(const Scene& scene) {
    std::vector<SceneItem> casters;
    for (const SceneItem& item : scene.items) {
        if (item.look != Look::Ghost) {
            casters.push_back({.mesh = item.mesh, .placement = item.placement});
        }
    }
    return casters;
}

}  // namespace

Backdrop::Backdrop()
    : backdrop_(shaders::screen_vert, shaders::backdrop_frag),
      footprint_(shaders::mesh_vert, shaders::flat_frag),
      blur_(shaders::screen_vert, shaders::blur_frag) {
    for (const Layer* layer : {&shadow_, &halfBlurred_}) {
        glBindTexture(GL_TEXTURE_2D, layer->texture.name());
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, shadowPixels, shadowPixels, 0, GL_RED, GL_UNSIGNED_BYTE, nullptr);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glBindFramebuffer(GL_FRAMEBUFFER, layer->framebuffer.name());
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, layer->texture.name(), 0);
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
    for (const SceneItem& item : casters_) {
        footprint_.set("toView", fromAbove * item.placement * item.mesh->toBody);
        meshes.draw(item, gl::Layer::Faces);
    }
    blur(shadow_, halfBlurred_, {1, 0});
    blur(halfBlurred_, shadow_, {0, 1});
}

void Backdrop::blur(const Layer& from, const Layer& to, const Vec2& direction) const {
    glBindFramebuffer(GL_FRAMEBUFFER, to.framebuffer.name());
    glBindTexture(GL_TEXTURE_2D, from.texture.name());
    blur_.use();
    blur_.set("stride", direction / double{shadowPixels});
    coverViewport();
}

void Backdrop::draw(const SceneColors& colors, const Ground& ground, const Camera& camera, double pixelRatio) const {
    // Measuring from a crossing near the target keeps the shader's numbers small.
    const double heavyStep = 5 * ground.step;
    const Vec3 crossing{glm::round(Vec2(camera.target()) / heavyStep) * heavyStep, ground.center.z};
    const auto inSteps = [&](const Vec3& point) { return (point - crossing) / ground.step; };
    const glm::dmat3 axes = camera.axes();

    backdrop_.use();
    backdrop_.set("skyTop", colors.skyTop);
    backdrop_.set("skyBottom", colors.skyBottom);
    backdrop_.set("gridColor", colors.grid);
    backdrop_.set("xAxisColor", colors.xAxis);
    backdrop_.set("yAxisColor", colors.yAxis);
    backdrop_.set("eye", inSteps(camera.eye()));
    backdrop_.set("toRay", Transform{{axes[0] * camera.spread().x, axes[1] * camera.spread().y, axes[2]}});
    backdrop_.set("worldOrigin", Vec2(inSteps(Vec3(0))));
    backdrop_.set("sceneCenter", Vec2(inSteps(ground.center)));
    backdrop_.set("sceneRadius", ground.radius / ground.step);
    backdrop_.set("lineWidth", pixelRatio);
    backdrop_.set("shadowReach", shadowReach * ground.radius / ground.step);
    backdrop_.set("shadowOpacity", camera.eye().z > ground.center.z ? double{colors.shadow} : 0.0);
    glBindTexture(GL_TEXTURE_2D, shadow_.texture.name());
    coverViewport();
}

void Backdrop::coverViewport() const {
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace pinion::gl
