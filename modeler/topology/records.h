#pragma once

#include <array>

#include "modeler/core/pool.h"
#include "modeler/geometry/color.h"
#include "modeler/geometry/plane.h"
#include "modeler/topology/ids.h"

namespace pinion {

class BoxTree;
struct FaceParts;

struct Vertex {
    Vec3 position{};
    Corner corner{};  ///< Any corner at the vertex: Baumgart's PED.
};

/// Half of a winged edge. The wings are corners, so each names a side of the neighbouring edge too.
struct EdgeSide {
    VertexId vertex{};  ///< Where the side starts: PVT or NVT.
    LoopId loop{};      ///< A loop of PFACE or NFACE.
    Corner cw{};        ///< PCW or NCW.
    Corner ccw{};       ///< PCCW or NCCW.
};

/// The P side, then the N side: two vertices, two loops and four wings. An edge's two vertices always differ.
struct Edge : std::array<EdgeSide, 2> {};

struct Loop {
    FaceId face{};
    Corner corner{};
    LoopId next{};    ///< The face's next ring.
    VertexId lone{};  ///< The only vertex of a loop without edges.
};

struct Face {
    LoopId loop{};  ///< The outer loop, which runs anticlockwise. The rings follow it, and run clockwise.
    Color color{};
    FittedPlane plane{};
    Lazy<FaceParts> triangles{};
    Lazy<FaceParts> pieces{};
};

/// All that a body stores.
struct Records {
    Pool<VertexId, Vertex> vertices;
    Pool<EdgeId, Edge> edges;
    Pool<LoopId, Loop> loops;
    Pool<FaceId, Face, BoxTree> faces;
    double precision = 0;
    bool everted = false;
    bool checked = true;
};

}  // namespace pinion
