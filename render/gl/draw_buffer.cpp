#include "render/gl/draw_buffer.h"

#include "modeler/core/error.h"

namespace pinion::gl {

void DrawBuffer::bind(const glm::ivec2& size) {
    glBindFramebuffer(GL_FRAMEBUFFER, name());
    glViewport(0, 0, size.x, size.y);
    if (size == size_) {
        return;
    }
    GLint largest = 0;
    glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &largest);
    const auto attach = [&](const Renderbuffer& buffer, GLenum format, GLenum attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples_, format, size.x, size.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
    };
    size_ = glm::ivec2(0);
    attach(color_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    attach(depth_, GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
    if (size.x > largest || size.y > largest || glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error("The graphics driver has no room for a picture of {} x {} pixels.", size.x, size.y);
    }
    size_ = size;
}

void DrawBuffer::copyTo(GLuint framebuffer, GLbitfield mask) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, name());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, size_.x, size_.y, 0, 0, size_.x, size_.y, mask, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

}  // namespace pinion::gl
