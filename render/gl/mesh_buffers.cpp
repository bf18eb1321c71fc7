#include "render/gl/mesh_buffers.h"

#include <bit>
#include <cstddef>

namespace pinion::gl {
namespace {

template <class T>
GLsizeiptr bytesOf(const std::vector<T>& items) {
    return static_cast<GLsizeiptr>(items.size() * sizeof(T));
}

template <class T>
GLsizei countOf(const std::vector<T>& items) {
    return static_cast<GLsizei>(items.size());
}

void describeAttribute(GLuint location, GLint size, GLenum type, std::size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, type, GL_TRUE, sizeof(DrawVertex), std::bit_cast<const void*>(offset));
}

}  // namespace

MeshBuffers::MeshBuffers(std::shared_ptr<const DrawMesh> mesh) : mesh_(std::move(mesh)) {
    glBindVertexArray(layout_.name());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, bytesOf(mesh_->triangles), mesh_->triangles.data(), GL_STATIC_DRAW);

    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    glBufferData(GL_ARRAY_BUFFER, bytesOf(mesh_->vertices) + bytesOf(mesh_->creases) + bytesOf(mesh_->contours),
                 nullptr, GL_STATIC_DRAW);
    GLintptr offset = 0;
    for (const std::vector<DrawVertex>* part : {&mesh_->vertices, &mesh_->creases, &mesh_->contours}) {
        glBufferSubData(GL_ARRAY_BUFFER, offset, bytesOf(*part), part->data());
        offset += bytesOf(*part);
    }
    describeAttribute(0, 3, GL_FLOAT, offsetof(DrawVertex, position));
    describeAttribute(1, 3, GL_FLOAT, offsetof(DrawVertex, normal));
    describeAttribute(2, 4, GL_UNSIGNED_BYTE, offsetof(DrawVertex, color));
}

void MeshBuffers::drawFaces() const {
    glBindVertexArray(layout_.name());
    glDrawElements(GL_TRIANGLES, countOf(mesh_->triangles), GL_UNSIGNED_INT, nullptr);
}

void MeshBuffers::drawCreases() const {
    glBindVertexArray(layout_.name());
    glDrawArrays(GL_LINES, countOf(mesh_->vertices), countOf(mesh_->creases));
}

void MeshBuffers::drawContours() const {
    glBindVertexArray(layout_.name());
    glDrawArrays(GL_LINES, countOf(mesh_->vertices) + countOf(mesh_->creases), countOf(mesh_->contours));
}

}  // namespace pinion::gl
