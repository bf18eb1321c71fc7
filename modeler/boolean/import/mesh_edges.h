#pragma once

#include <span>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// Faces to a chunk of parallel work on a mesh.
inline constexpr Index meshFacesPerChunk = 16384;

/// How the faces of a mesh meet. Side k starts at item k of the faces. Nearly every edge has two sides that run
/// opposite ways, so mending needs to look only at the others.
struct MeshEdges {
    struct Use {
        Index side = 0;
        Segment ends{};
    };

    /// Each face must have three or more corners, and none twice in a row.
    explicit MeshEdges(const Mesh& mesh, const Context& context = {});

    Index faceOf(Index side) const { return faces.empty() ? side / 3 : faces[side]; }
    /// How many more of an edge's sides run as the first does than the other way.
    static int surplusOf(std::span<const Use> edge);

    std::vector<Index> partners;  ///< By side. None on an irregular edge.
    Rows<Use> irregular;          ///< A row for each edge that has not just two sides, running opposite ways.
    std::vector<Index> faces;     ///< By side. Empty if all are triangles.
};

}  // namespace pinion
