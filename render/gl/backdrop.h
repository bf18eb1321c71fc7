#pragma once

#include "render/gl/frame.h"
#include "render/gl/program.h"

namespace pinion::gl {

/// What lies behind the bodies: the gradient, the grid, the axes and the shadow.
class Backdrop {
public:
    Backdrop();

    /// Remakes the shadow if the solids have changed, which leaves another framebuffer bound.
    void updateShadow(const Scene& scene, const Ground& ground, const MeshStore& meshes);
    void draw(const Frame& frame) const;

private:
    struct Plate {
        Texture texture;
        Framebuffer framebuffer;
    };

    void blur(const Plate& from, const Plate& to, const Vec2& direction) const;
    void coverViewport() const;

    Program backdrop_;
    Program footprint_;
    Program blur_;
    VertexArray noVertices_;
    Plate shadow_;
    Plate halfBlurred_;
    std::vector<SceneItem> casters_;
};

}  // namespace pinion::gl
