#pragma once

#include <memory>

#include "render/gl/object.h"
#include "render/scene/draw_mesh.h"

namespace pinion::gl {

/// A DrawMesh on the graphics card.
class MeshBuffers {
public:
    explicit MeshBuffers(std::shared_ptr<const DrawMesh> mesh);

    void drawFaces() const;
    void drawCreases() const;
    void drawContours() const;

private:
    std::shared_ptr<const DrawMesh> mesh_;
    VertexArray layout_;
    Buffer vertices_;
    Buffer indices_;
};

}  // namespace pinion::gl
