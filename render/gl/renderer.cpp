#include "render/gl/renderer.h"

#include <bit>
#include <string_view>

#include "render/gl/backdrop.h"
#include "render/gl/scene_painter.h"

namespace pinion {
namespace {

bool isSoftwareDriver() {
    const std::string_view name = std::bit_cast<const char*>(glGetString(GL_RENDERER));
    return name.starts_with("llvmpipe") || name.starts_with("softpipe");
}

class MultisampleBuffer {
public:
    void bind(const glm::ivec2& size) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
        if (size != size_) {
            size_ = size;
            attach(color_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
            attach(depth_, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
        }
    }

    void resolveTo(GLuint framebuffer) const {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glBlitFramebuffer(0, 0, size_.x, size_.y, 0, 0, size_.x, size_.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    }

private:
    void attach(const gl::Renderbuffer& buffer, GLenum format, GLenum attachment) const {
        constexpr GLsizei samples = 4;
        glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size_.x, size_.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
    }

    gl::Framebuffer framebuffer_;
    gl::Renderbuffer color_;
    gl::Renderbuffer depth_;
    glm::ivec2 size_{0};
};

}  // namespace

struct Renderer::Parts {
    gl::MeshStore meshes;
    gl::Backdrop backdrop;
    gl::ScenePainter painter;
    MultisampleBuffer multisample;
    bool software = isSoftwareDriver();
    int uploads = 0;
};

Renderer::Renderer() : parts_(std::make_unique<Parts>()) {}

Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const Camera& camera, const RenderTarget& target) {
    const Ground ground = groundOf(scene, camera);
    parts_->uploads += parts_->meshes.update(scene);
    parts_->backdrop.updateShadow(scene, ground, parts_->meshes);

    const glm::ivec2 size(glm::round(camera.size() * target.pixelRatio));
    const bool multisampled = !(target.moving && parts_->software);
    if (multisampled) {
        parts_->multisample.bind(size);
    } else {
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    }
    glViewport(0, 0, size.x, size.y);
    glClear(GL_DEPTH_BUFFER_BIT);
    parts_->backdrop.draw(scene.colors, ground, camera, target.pixelRatio);
    parts_->painter.draw({scene, parts_->meshes, camera, ground, target.pixelRatio});
    if (multisampled) {
        parts_->multisample.resolveTo(target.framebuffer);
    }
}

int Renderer::uploads() const {
    return parts_->uploads;
}

}  // namespace pinion
