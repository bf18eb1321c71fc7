#include "render/gl/program.h"

#include <array>

#include "modeler/core/error.h"

namespace pinion::gl {
namespace {

void attachShader(GLuint program, GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

}  // namespace

Program::Program(const char* vertexSource, const char* fragmentSource, const char* geometrySource)
    : name_(glCreateProgram()) {
    attachShader(name_, GL_VERTEX_SHADER, vertexSource);
    attachShader(name_, GL_FRAGMENT_SHADER, fragmentSource);
    if (geometrySource != nullptr) {
        attachShader(name_, GL_GEOMETRY_SHADER, geometrySource);
    }
    glLinkProgram(name_);
    GLint linked = GL_FALSE;
    glGetProgramiv(name_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 1024> log{};
        glGetProgramInfoLog(name_, log.size(), nullptr, log.data());
        glDeleteProgram(name_);
        throw Error("The graphics driver refused Pinion's shaders: {}", log.data());
    }
}

Program::~Program() {
    glDeleteProgram(name_);
}

void Program::use() const {
    glUseProgram(name_);
}

GLint Program::locationOf(const char* uniform) const {
    return glGetUniformLocation(name_, uniform);
}

void Program::set(const char* uniform, bool value) const {
    glUniform1i(locationOf(uniform), value ? 1 : 0);
}

void Program::set(const char* uniform, double value) const {
    glUniform1f(locationOf(uniform), static_cast<float>(value));
}

void Program::set(const char* uniform, const Vec2& value) const {
    const glm::vec2 single(value);
    glUniform2f(locationOf(uniform), single.x, single.y);
}

void Program::set(const char* uniform, const Vec3& value) const {
    const glm::vec3 single(value);
    glUniform3f(locationOf(uniform), single.x, single.y, single.z);
}

void Program::set(const char* uniform, const glm::dvec4& value) const {
    const glm::vec4 single(value);
    glUniform4f(locationOf(uniform), single.x, single.y, single.z, single.w);
}

void Program::set(const char* uniform, Color color, double alpha) const {
    set(uniform, glm::dvec4(Vec3(color.red, color.green, color.blue) / 255.0, alpha));
}

void Program::set(const char* uniform, const glm::dmat4& matrix) const {
    const glm::mat4 single(matrix);
    glUniformMatrix4fv(locationOf(uniform), 1, GL_FALSE, &single[0].x);
}

void Program::set(const char* uniform, const Transform& transform) const {
    glm::dmat4 matrix(transform.linear);
    matrix[3] = {transform.shift, 1};
    set(uniform, matrix);
}

}  // namespace pinion::gl
