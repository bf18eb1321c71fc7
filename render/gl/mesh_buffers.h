#pragma once

#include <cstdint>

#include "render/gl/object.h"
#include "render/scene/draw_mesh.h"

namespace pinion::gl {

/// A list of `DrawLists`. Faces are drawn as triangles, the next three as lines and the last two as points.
enum class Layer : std::uint8_t { Faces, Creases, Contours, Edges, Points, LonePoints };

/// DrawLists on the graphics card: a chunk, an excerpt or anything else.
class MeshBuffers {
public:
    explicit MeshBuffers(const DrawLists& lists);

    void draw(Layer layer) const;

private:
    struct Run {
        GLint first = 0;
        GLsizei count = 0;
    };

    VertexArray layout_;
    Buffer vertices_;
    Buffer indices_;
    std::array<Run, 6> runs_;  ///< By layer.
};

}  // namespace pinion::gl
