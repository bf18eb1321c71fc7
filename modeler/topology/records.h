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
};

/// The first and last block of another pool that holds an owner of some block's records. A loop is owned by its face,
/// an edge by the loop of its P side, and a vertex by the edge of its corner.
struct OwnerBlocks {
    Index first = noIndex;
    Index last = 0;
};

/// All that a body stores.
struct Records {
    Pool<VertexId, Vertex, OwnerBlocks> vertices;
    Pool<EdgeId, Edge, OwnerBlocks> edges;
    Pool<LoopId, Loop, OwnerBlocks> loops;
    Pool<FaceId, Face, BoxTree> faces;
    double precision = 0;
    bool everted = false;
    bool checked = true;
};

}  // namespace pinion
