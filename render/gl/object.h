#pragma once

#include <GL/glcorearb.h>

namespace pinion::gl {

/// Owns the name of an OpenGL object. Its context must be current when it is made and when it is destroyed.
template <void (*Generate)(GLsizei, GLuint*), void (*Delete)(GLsizei, const GLuint*)>
class Object {
public:
    Object() { Generate(1, &name_); }
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    ~Object() { Delete(1, &name_); }

    GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

using Buffer = Object<glGenBuffers, glDeleteBuffers>;
using Framebuffer = Object<glGenFramebuffers, glDeleteFramebuffers>;
using Renderbuffer = Object<glGenRenderbuffers, glDeleteRenderbuffers>;
using Texture = Object<glGenTextures, glDeleteTextures>;
using VertexArray = Object<glGenVertexArrays, glDeleteVertexArrays>;

}  // namespace pinion::gl
