#pragma once

#include "render/gl/brushes.h"
#include "render/scene/cages.h"

namespace pinion::gl {

/// Draws what is in the scene but is no body: the sheet, and a frozen camera's frustum and cells.
class GuidePainter {
public:
    GuidePainter();

    /// Remakes the cages if they are out of date. Returns the bounds of all the guides.
    Box update(const Scene& scene, const Stage& stage);
    /// Before the items, so that it tints only the sky.
    void paintUnder(const Frame& frame, const Brushes& brushes) const;
    void paint(const Frame& frame, const Brushes& brushes) const;

private:
    struct Subject {
        Camera camera;
        std::uint64_t revision = 0;
        bool dark = false;

        bool operator==(const Subject&) const = default;
    };
    struct Frozen {
        Frozen(const Subject& shown, const Cages& cages)
            : subject(shown),
              toWorld(cages.toWorld),
              bounds(cages.bounds),
              cells(cages.cells),
              frustum(cages.frustum) {}

        Subject subject;
        Transform toWorld;
        Box bounds;
        MeshBuffers cells;
        MeshBuffers frustum;
    };

    static void paintFrozen(const Frame& frame, const Brushes& brushes, const Frozen& frozen);

    MeshBuffers square_;
    std::unique_ptr<Frozen> frozen_;
};

}  // namespace pinion::gl
