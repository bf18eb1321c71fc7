#pragma once

#include <glm/vec2.hpp>

#include "render/gl/object.h"

namespace pinion::gl {

/// A framebuffer with colours and floating-point depths.
class DrawBuffer {
public:
    explicit DrawBuffer(GLsizei samples = 0) : samples_(samples) {}

    GLuint name() const { return framebuffer_.name(); }
    const glm::ivec2& size() const { return size_; }

    /// A new size loses the picture. Throws Error if the driver has no room for it.
    void bind(const glm::ivec2& size);
    /// Copies the buffers in `mask`, and leaves `framebuffer` bound.
    void copyTo(GLuint framebuffer, GLbitfield mask) const;

private:
    Framebuffer framebuffer_;
    Renderbuffer color_;
    Renderbuffer depth_;
    GLsizei samples_;
    glm::ivec2 size_{0};
};

}  // namespace pinion::gl
