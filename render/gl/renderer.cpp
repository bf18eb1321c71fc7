#include "render/gl/renderer.h"

#include <bit>
#include <string_view>

#include "render/gl/backdrop.h"
#include "render/gl/draw_buffer.h"
#include "render/gl/guide_painter.h"
#include "render/gl/mark_painter.h"
#include "render/gl/scene_painter.h"
#include "render/gl/tracing_painter.h"

namespace pinion {
namespace {

bool isSoftwareDriver() {
    const std::string_view name = std::bit_cast<const char*>(glGetString(GL_RENDERER));
    return name.starts_with("llvmpipe") || name.starts_with("softpipe");
}

bool hasExtension(std::string_view name) {
    GLint count = 0;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    for (GLint number = 0; number < count; ++number) {
        if (name == std::bit_cast<const char*>(glGetStringi(GL_EXTENSIONS, number))) {
            return true;
        }
    }
    return false;
}

bool marksElements(const Scene& scene) {
    return std::ranges::any_of(scene.marks, [](const Mark& mark) { return mark.elements.kind != ElementKind::Body; });
}

/// An orthographic view spreads its depths evenly, so it must not waste them on items that are out of sight.
Box boundsInView(const Stage& stage, const Camera& camera) {
    if (!camera.orthographic()) {
        return stage.bounds();
    }
    Box bounds;
    for (const Sighting& sighting : stage.cull(camera).items) {
        bounds.add(stage.items()[sighting.item].bounds());
    }
    return bounds;
}

}  // namespace

class Renderer::Studio {
public:
    CullingStats draw(const Scene& scene, const Stage& stage, const Camera& camera, const RenderTarget& target) {
        const Box standing = standingBounds(stage.solidBounds(), scene);
        const Ground ground = groundUnder(standing, scene.unit, camera);
        if (std::exchange(revision_, stage.revision()) != stage.revision()) {
            uploads_ += meshes_.update(scene);
            backdrop_.updateShadow(scene, ground, meshes_);
        }
        Box bounds = guides_.update(scene, stage);
        bounds.add(boundsInView(stage, camera));
        bounds.add(standingBounds({}, scene));
        lens_ = Lens(camera, bounds, floatingDepth_);
        const Visible visible = target.culling ? stage.cull(scene.frozenCamera.value_or(camera)) : stage.everything();
        gl::Frame frame{scene, meshes_, camera, lens_, ground, standing, target.pixelRatio};
        frame.addFigures(visible);

        if (floatingDepth_) {
            glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
        }
        const glm::ivec2 size(glm::max(glm::round(camera.size() * target.pixelRatio), 1.0));
        if (!target.onlyMarksChanged || size != picture_.size()) {
            drawPicture(frame, size, target.smoothing);
        }
        if (marksElements(scene)) {
            drawMarks(frame);
        }
        (marksElements(scene) ? marked_ : picture_).copyTo(target.framebuffer, GL_COLOR_BUFFER_BIT);
        return visible.stats;
    }

    std::vector<double> depths() {
        resolveDepths();
        const glm::ivec2 size = picture_.size();
        std::vector<float> stored(static_cast<std::size_t>(size.x) * size.y);
        picture_.bind(size);
        glReadPixels(0, 0, size.x, size.y, GL_DEPTH_COMPONENT, GL_FLOAT, stored.data());
        std::vector<double> result(stored.size());
        std::ranges::transform(stored, result.begin(), [this](float value) { return lens_.depthOf(value); });
        return result;
    }

    int uploads() const { return uploads_; }

private:
    void drawPicture(const gl::Frame& frame, const glm::ivec2& size, Smoothing smoothing) {
        depthsInSamples_ = smoothing == Smoothing::Multisampled || (smoothing == Smoothing::IfQuick && !software_);
        picture_.bind(size);
        if (depthsInSamples_) {
            samples_.bind(size);
        }
        glClearDepth(0);
        glClear(GL_DEPTH_BUFFER_BIT);
        backdrop_.draw(frame);
        brushes_.begin(frame);
        guides_.paintUnder(frame, brushes_);
        gl::paintItems(frame, brushes_);
        tracings_.paint(frame, brushes_);
        guides_.paint(frame, brushes_);
        gl::Brushes::end();
        if (depthsInSamples_) {
            samples_.copyTo(picture_.name(), GL_COLOR_BUFFER_BIT);
        }
    }

    void drawMarks(const gl::Frame& frame) {
        resolveDepths();
        marked_.bind(picture_.size());
        picture_.copyTo(marked_.name(), GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        brushes_.begin(frame);
        marks_.paint(frame, brushes_);
        gl::Brushes::end();
    }

    void resolveDepths() {
        if (std::exchange(depthsInSamples_, false)) {
            samples_.copyTo(picture_.name(), GL_DEPTH_BUFFER_BIT);
        }
    }

    bool software_ = isSoftwareDriver();
    bool floatingDepth_ = hasExtension("GL_ARB_clip_control");
    gl::MeshStore meshes_;
    gl::Brushes brushes_;
    gl::Backdrop backdrop_;
    gl::GuidePainter guides_;
    gl::TracingPainter tracings_;
    gl::MarkPainter marks_;
    gl::DrawBuffer samples_{4};
    gl::DrawBuffer picture_;  ///< Without the marks, which follow the pointer and so change most often.
    gl::DrawBuffer marked_;
    bool depthsInSamples_ = false;
    Lens lens_{{}, {}, floatingDepth_};
    std::optional<std::uint64_t> revision_;
    int uploads_ = 0;
};

Renderer::Renderer() : studio_(std::make_unique<Studio>()) {}

Renderer::~Renderer() = default;

CullingStats Renderer::draw(const Scene& scene, const Stage& stage, const Camera& camera, const RenderTarget& target) {
    return studio_->draw(scene, stage, camera, target);
}

std::vector<double> Renderer::depths() {
    return studio_->depths();
}

int Renderer::uploads() const {
    return studio_->uploads();
}

}  // namespace pinion
