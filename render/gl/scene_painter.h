#pragma once

#include "render/gl/mesh_store.h"
#include "render/gl/program.h"
#include "render/scene/ground.h"

namespace pinion::gl {

/// Draws solids, their edges, the sheet and ghosts, in that order, over what the framebuffer holds.
class ScenePainter {
public:
    struct Frame {
        const Scene& scene;
        const MeshStore& meshes;
        const Camera& camera;
        Ground ground;
        double pixelRatio = 1;

        Transform toView(const SceneItem& item) const { return camera.view() * item.placement * item.mesh->toBody; }
    };

    ScenePainter();

    void draw(const Frame& frame) const;

private:
    using Draw = std::function<void(Layer)>;

    /// Lengths are logical pixels.
    struct Pen {
        Color color{};
        double opacity = 1;
        double width = 1;
        double dash = 0;
        bool outlineOnly = false;
    };

    void setLights(const Frame& frame) const;
    void drawSolids(const Frame& frame, Look look) const;
    void drawEdges(const Frame& frame, Look look, const Pen& pen) const;
    void drawSheet(const Frame& frame, const Sheet& sheet) const;
    void drawGhost(const Frame& frame, const SceneItem& item) const;
    void fill(const Draw& mesh, const Transform& toView, double opacity) const;
    void stroke(const Frame& frame, const Draw& mesh, const Transform& toView, const Pen& pen) const;

    Program lit_;
    Program flat_;
    Program line_;
    MeshBuffers sheet_;
};

}  // namespace pinion::gl
