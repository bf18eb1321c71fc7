#pragma once

#include "render/gl/mesh_store.h"
#include "render/scene/ground.h"
#include "render/scene/lens.h"
#include "render/scene/stage.h"

namespace pinion::gl {

/// Where a mesh stands in the view, and which part of it is drawn.
struct Pose {
    Pose(const Transform& view) : toView(view) {}
    Pose(const Transform& view, const Transform& toWorld, std::span<const Plane> clips);

    Transform toView;
    Transform toRoom{glm::dmat3(0), Vec3(1)};  ///< To the distances behind the clips.
    bool clipped = false;
};

/// An item of which something is in view.
struct VisibleItem {
    const SceneItem& item;
    std::span<const Index> chunks;
    Pose pose;
    std::optional<MarkRole> role;  ///< If it is marked as a whole.
    /// Where faces of two items coincide, the lower rank is seen, instead of a flicker of both.
    int rank = 0;
};

/// All that the painters need to know of one picture.
struct Frame {
    const Scene& scene;
    const MeshStore& meshes;
    const Camera& camera;
    Lens lens;
    Ground ground;
    Box solids;
    double pixelRatio = 1;
    std::vector<VisibleItem> figures{};
    std::vector<VisibleItem> ghosts{};
    std::vector<VisibleItem> veils{};
    std::vector<VisibleItem> caps{};

    void draw(const VisibleItem& figure, Layer layer) const { meshes.draw(figure.item, layer, figure.chunks); }
    void addFigures(const Visible& visible);
    std::vector<VisibleItem>& groupFor(Look look);
};

}  // namespace pinion::gl
