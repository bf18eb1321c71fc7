#pragma once

#include <vector>

#include "modeler/core/context.h"
#include "modeler/core/index.h"
#include "modeler/geometry/box.h"
#include "modeler/geometry/color.h"
#include "modeler/geometry/transform.h"

namespace pinion {

class Body;

struct DrawVertex {
    glm::vec3 position{};
    glm::vec3 normal{};
    Color color{};
};

/// A body as a graphics card wants it. Positions lie between -1 and 1, so that single precision serves a part of any
/// size and place. An edge is two vertices in a row, which carry the normals of its two faces.
struct DrawMesh {
    Transform toBody{};
    Box bounds{};  ///< In the body's coordinates.
    std::vector<DrawVertex> vertices{};
    std::vector<Index> triangles{};      ///< Three vertices each, anticlockwise.
    std::vector<DrawVertex> creases{};   ///< Edges that are always drawn.
    std::vector<DrawVertex> contours{};  ///< Smooth edges, drawn only where they are the outline. A scan has none.
};

/// Faces that meet at less than 20 degrees are shaded as one surface. On a scan, where such folds are noise, the
/// limit is wider.
DrawMesh drawMeshOf(const Body& body, const Context& context = {});

}  // namespace pinion
