#pragma once

#include "modeler/boolean/import/mesh_edges.h"
#include "modeler/topology/body.h"

namespace pinion {

struct WiredMesh {
    Body body;
    std::vector<Index> faces;  ///< For each face of the body, that of the mesh.
    /// A side at each point where fans of faces met that have no edge there in common.
    std::vector<Index> pinches;
};

/// The winged edges of a closed mesh with a colour for each face, made on all cores. Each fan of faces gets a vertex of
/// its own, and solids that share an edge get one each. The body is marked as checked, on no evidence.
WiredMesh wireMesh(const Mesh& mesh, const MeshEdges& edges, const Context& context = {});

}  // namespace pinion
