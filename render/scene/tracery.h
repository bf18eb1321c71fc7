#pragma once

#include "modeler/analysis/nearest.h"
#include "render/scene/draw_mesh.h"

namespace pinion {

/// Lines, dots and triangles that belong to no body, made ready to draw. Nothing picks them, and they hide nothing.
struct Tracery {
    /// In the world. A line without length is a dot. Crowded dots shrink to suit `spacing`, their usual distance.
    explicit Tracery(std::span<const Line> lines, std::span<const Triangle> triangles = {}, double spacing = 0);

    DrawLists lists{};
    Transform toWorld{};
    Box bounds{};
    double room = 0;  ///< The spacing, in the coordinates of the lists.
};

/// A tracery in a scene. What solids hide of it is dashed.
struct Tracing {
    std::shared_ptr<const Tracery> shape{};
    Color color{};
    bool bold = true;            ///< Otherwise it is drawn like a body's edges, and only where it is seen.
    std::vector<Plane> clips{};  ///< As an item's.

    bool operator==(const Tracing&) const = default;
};

}  // namespace pinion
