#pragma once

#include "render/gl/mesh_store.h"
#include "render/gl/program.h"
#include "render/scene/ground.h"

namespace pinion::gl {

/// What lies behind the bodies: the gradient, the grid, the axes and the shadow.
class Backdrop {
public:
    Backdrop();

    /// Remakes the shadow if the solids have changed, which leaves another framebuffer bound.
    void updateShadow(const Scene& scene, const Ground& ground, const MeshStore& meshes);
    void draw(const SceneColors& colors, const Ground& ground, const Camera& camera, double pixelRatio) const;

private:
    struct Layer {
        Texture texture;
        Framebuffer framebuffer;
    };

    void blur(const Layer& from, const Layer& to, const Vec2& direction) const;
    void coverViewport() const;

    Program backdrop_;
    Program footprint_;
    Program blur_;
    VertexArray noVertices_;
    Layer shadow_;
    Layer halfBlurred_;
    std::vector<SceneItem> casters_;
};

}  // namespace pinion::gl
