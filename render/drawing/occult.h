#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"
#include "render/drawing/drawing.h"
#include "render/scene/camera.h"

namespace pinion {

/// A body to be drawn.
struct Subject {
    std::string name{};
    Body body{};
    Transform placement{};  ///< A rigid motion.
};

struct OccultOptions {
    bool hiddenEdges = false;
};

/// Baumgart's OCCULT: the creases, outlines and crossings of bodies that `camera` sees, cut where faces come in front
/// of them, with a figure for each subject. Nothing is drawn twice, and a visible line replaces a hidden one beneath
/// it. The page is the camera's view: at true scale if that is orthographic, and otherwise in its pixels.
Drawing occult(std::span<const Subject> subjects, const Camera& camera, const OccultOptions& options = {},
               const Context& context = {});

}  // namespace pinion
