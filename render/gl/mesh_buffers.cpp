#include "render/gl/mesh_buffers.h"

#include <bit>
#include <cstddef>

namespace pinion::gl {
namespace {

/// Fills the buffer that is bound to `target` with the lists, end to end.
template <class T>
void fillBuffer(GLenum target, std::initializer_list<const std::vector<T>*> lists) {
    std::vector<T> all;
    for (const std::vector<T>* list : lists) {
        all.insert(all.end(), list->begin(), list->end());
    }
    glBufferData(target, static_cast<GLsizeiptr>(all.size() * sizeof(T)), all.data(), GL_STATIC_DRAW);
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

MeshBuffers::MeshBuffers(const DrawLists& lists) {
    glBindVertexArray(layout_.name());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, {&lists.triangles, &lists.edges, &lists.points});
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    fillBuffer(GL_ARRAY_BUFFER, {&lists.vertices, &lists.creases, &lists.contours});
    describeAttribute(0, 3, GL_FLOAT, offsetof(DrawVertex, position));
    describeAttribute(1, 3, GL_FLOAT, offsetof(DrawVertex, normal));
    describeAttribute(2, 4, GL_UNSIGNED_BYTE, offsetof(DrawVertex, color));

    const GLint firstPoint = countOf(lists.triangles) + countOf(lists.edges);
    runs_ = {{{0, countOf(lists.triangles)},
              {countOf(lists.vertices), countOf(lists.creases)},
              {countOf(lists.vertices) + countOf(lists.creases), countOf(lists.contours)},
              {countOf(lists.triangles), countOf(lists.edges)},
              {firstPoint, countOf(lists.points)},
              {firstPoint, static_cast<GLsizei>(lists.lonePoints)}}};
}

void MeshBuffers::draw(Layer layer) const {
    const Run run = runs_.at(static_cast<std::size_t>(layer));
    if (run.count == 0) {
        return;
    }
    glBindVertexArray(layout_.name());
    const auto drawIndexed = [&run](GLenum mode) {
        glDrawElements(mode, run.count, GL_UNSIGNED_INT, std::bit_cast<const void*>(run.first * sizeof(Index)));
    };
    switch (layer) {
        case Layer::Faces:
            drawIndexed(GL_TRIANGLES);
            break;
        case Layer::Creases:
        case Layer::Contours:
            glDrawArrays(GL_LINES, run.first, run.count);
            break;
        case Layer::Edges:
            drawIndexed(GL_LINES);
            break;
        case Layer::Points:
        case Layer::LonePoints:
            drawIndexed(GL_POINTS);
            break;
    }
}

}  // namespace pinion::gl
