#pragma once

#include <memory>
#include <span>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

namespace pinion {

struct DrawVertex {
    glm::vec3 position{};
    glm::vec3 normal{};
    Color color{};

    bool operator==(const DrawVertex&) const = default;
};

/// Geometry as a graphics card wants it.
struct DrawLists {
    std::vector<DrawVertex> vertices{};
    std::vector<Index> triangles{};  ///< Three vertices each, anticlockwise.
    std::vector<Index> edges{};      ///< Two vertices each: every edge, smooth or not.
    std::vector<Index> points{};     ///< One vertex for each of the body's, lone ones first.
    Index lonePoints = 0;            ///< How many have no edge, so that only a dot can show them.
    /// Edges that are always drawn, wires among them. Each is two in a row, which carry the normals of its two faces.
    std::vector<DrawVertex> creases{};
    std::vector<DrawVertex> contours{};  ///< Smooth edges, drawn only where they are the outline. A scan has none.

    bool operator==(const DrawLists&) const = default;
};

/// One block of a body's faces: the unit of culling, of upload and of reuse.
struct DrawChunk : DrawLists {
    Box bounds{};                      ///< In the body's coordinates. Empty if the block is.
    std::vector<VertexId> sources{};   ///< The body's vertex for each of `vertices`.
    std::vector<Index> firstOfFace{};  ///< Where each face of the block starts in `triangles`, and then their end.

    bool operator==(const DrawChunk&) const = default;
};

/// A body made ready to draw and to pick. Positions lie between -2 and 2, so that single precision serves a part of
/// any size and place.
struct DrawMesh {
    Body body{};
    Transform toBody{};
    Box bounds{};                                            ///< In the body's coordinates.
    std::vector<std::shared_ptr<const DrawChunk>> chunks{};  ///< One for each block of faces.
    Index triangleCount = 0;
    double facetArea = 0;  ///< Smaller faces are the facets of a scan. Zero for any other body.

    bool isScan() const { return facetArea > 0; }
    const DrawChunk& chunkOf(FaceId face) const { return *chunks[face.index / poolBlockSize]; }
    /// Three vertices of the face's chunk for each of its triangles.
    std::span<const Index> trianglesOf(FaceId face) const;
};

/// Faces that meet at less than 20 degrees are shaded as one surface. On a scan, where such folds are noise, the
/// limit is wider. Chunks in which the body does not differ from that of `previous` are shared with it.
DrawMesh drawMeshOf(const Body& body, const Context& context = {}, const DrawMesh* previous = nullptr);

/// Some elements alone, in the mesh's coordinates: faces as triangles, with their region's border and the creases in
/// it; edges as creases; vertices as points. Indices that name nothing are passed over, and the kind `Body` gives
/// nothing.
DrawLists excerptOf(const DrawMesh& mesh, const ElementList& elements);

}  // namespace pinion
