#pragma once

#include <GL/glcorearb.h>
#include <glm/mat4x4.hpp>

#include "modeler/geometry/color.h"
#include "modeler/geometry/transform.h"

namespace pinion::gl {

/// Linked shaders. `set` needs the program to be in use.
class Program {
public:
    /// Throws Error with the driver's log.
    Program(const char* vertexSource, const char* fragmentSource, const char* geometrySource = nullptr);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program();

    void use() const;
    void set(const char* uniform, bool value) const;
    void set(const char* uniform, double value) const;
    void set(const char* uniform, const Vec2& value) const;
    void set(const char* uniform, const Vec3& value) const;
    void set(const char* uniform, const glm::dvec4& value) const;
    void set(const char* uniform, Color color, double alpha = 1) const;
    void set(const char* uniform, const glm::dmat4& matrix) const;
    void set(const char* uniform, const Transform& transform) const;

private:
    GLint locationOf(const char* uniform) const;

    GLuint name_;
};

}  // namespace pinion::gl
