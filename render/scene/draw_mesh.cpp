#include "render/scene/draw_mesh.h"

#include <algorithm>

#include "modeler/core/paged_array.h"
#include "modeler/core/parallel.h"
#include "modeler/core/shared_progress.h"
#include "modeler/geometry/round_cube.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"
#include "modeler/topology/changes.h"
#include "render/scene/creases.h"

namespace pinion {
namespace {

DrawVertex drawVertexAt(const DrawMesh& mesh, Corner corner, const Vec3& normal) {
    const Body& body = mesh.body;
    return {(body.position(corner) - mesh.toBody.shift) / mesh.toBody.linear[0][0], normal,
            body.color(body.face(corner))};
}

void appendEdge(const DrawMesh& mesh, const Creases& creases, Corner side, std::vector<DrawVertex>& lines) {
    for (const Corner end : {side, side.mate()}) {
        lines.push_back(drawVertexAt(mesh, end, creases.planeAt(end).normal));
    }
}

void excerptFaces(const DrawMesh& mesh, const std::vector<Index>& indices, DrawLists& lists) {
    const Body& body = mesh.body;
    const Creases creases(body, mesh.facetArea);
    std::vector<FaceId> faces;
    for (const Index index : indices) {
        if (body.contains(FaceId{index})) {
            faces.push_back({index});
        }
    }
    std::ranges::sort(faces);
    faces.erase(std::ranges::unique(faces).begin(), faces.end());
    for (const FaceId face : faces) {
        for (const Index vertex : mesh.trianglesOf(face)) {
            lists.triangles.push_back(sizeOf(lists.vertices));
            lists.vertices.push_back(mesh.chunkOf(face).vertices[vertex]);
        }
        for (const Corner side : body.corners(face)) {
            if (side.hasEdge() && (!std::ranges::binary_search(faces, body.face(side.mate())) ||
                                   (side.side() == Side::P && creases.isCrease(side)))) {
                appendEdge(mesh, creases, side, lists.creases);
            }
        }
    }
}

/// An edge belongs to the chunk of its PFACE, and a vertex to that of its own corner.
class ChunkBuilder {
public:
    ChunkBuilder(const DrawMesh& mesh, const Creases& creases)
        : mesh_(mesh), body_(mesh.body), creases_(creases), vertexAt_(2 * body_.records().edges.slots(), noIndex) {}

    /// Each block at most once.
    DrawChunk build(Index block) {
        block_ = block;
        chunk_ = {};
        chunk_.bounds = faceTreeOf(body_, block).bounds();
        const Index end = std::min((block + 1) * poolBlockSize, body_.records().faces.slots());
        for (FaceId face{block * poolBlockSize}; face.index < end; ++face.index) {
            chunk_.firstOfFace.push_back(sizeOf(chunk_.triangles));
            if (body_.contains(face)) {
                addFace(face);
            }
        }
        chunk_.firstOfFace.push_back(sizeOf(chunk_.triangles));
        return chunk_;  // Copied, so that it keeps no spare capacity.
    }

private:
    void addFace(FaceId face) {
        for (const Corner corner : body_.corners(face)) {
            if (!corner.hasEdge()) {
                addVertex(corner, creases_.planeAt(corner).normal);
                chunk_.points.insert(chunk_.points.begin() + chunk_.lonePoints++, sizeOf(chunk_.vertices) - 1);
                continue;
            }
            const Index start = vertexAt(corner);
            if (body_.corner(body_.vertex(corner)) == corner) {
                chunk_.points.push_back(start);
            }
            if (corner.side() == Side::P) {
                addEdge(corner);
            }
        }
        triangles_.clear();
        appendTriangles(body_, face, triangles_);
        for (const CornerTriangle& triangle : triangles_) {
            if (std::ranges::all_of(triangle, &Corner::hasEdge)) {
                for (const Corner corner : triangle) {
                    chunk_.triangles.push_back(vertexAt_[corner.code()]);
                }
            }
        }
    }

    void addEdge(Corner side) {
        chunk_.edges.push_back(vertexAt(side));
        chunk_.edges.push_back(vertexAt(body_.next(side)));
        if (creases_.isCrease(side)) {
            appendEdge(mesh_, creases_, side, chunk_.creases);
        } else if (!creases_.isWithinScan(side)) {
            appendEdge(mesh_, creases_, side, chunk_.contours);
        }
    }

    void addVertex(Corner corner, const Vec3& normal) {
        chunk_.vertices.push_back(drawVertexAt(mesh_, corner, normal));
        chunk_.sources.push_back(body_.vertex(corner));
    }

    /// Creases divide the corners round a vertex into sectors, each with a normal of its own.
    Index vertexAt(Corner corner) {
        if (vertexAt_[corner.code()] == noIndex) {
            fan_.clear();
            std::ranges::copy(body_.corners(body_.vertex(corner)), std::back_inserter(fan_));
            const auto startsSector = [this](Corner side) { return creases_.isCrease(side); };
            const auto start = std::ranges::find_if(fan_, startsSector);
            const bool smooth = start == fan_.end();
            std::ranges::rotate(fan_, start);
            for (auto first = fan_.begin(); first != fan_.end();) {
                const auto last = smooth ? fan_.end() : std::find_if(first + 1, fan_.end(), startsSector);
                addSector({first, last});
                first = last;
            }
        }
        return vertexAt_[corner.code()];
    }

    void addSector(std::span<const Corner> sector) {
        Vec3 sum{0.0};
        for (const Corner corner : sector) {
            sum += creases_.planeAt(corner).normal * creases_.planeAt(corner).area;
        }
        const Vec3 mean = unit(sum);
        const std::size_t before = chunk_.vertices.size();
        for (const Corner corner : sector) {
            const FaceId face = body_.face(corner);
            if (face.index / poolBlockSize != block_) {
                continue;
            }
            // At the tip of a cone every edge is smooth, yet the mean suits no face.
            const Vec3 normal = creases_.suits(corner, mean) ? mean : creases_.planeAt(corner).normal;
            if (chunk_.vertices.size() == before || chunk_.vertices.back().normal != glm::vec3(normal) ||
                chunk_.vertices.back().color != body_.color(face)) {
                addVertex(corner, normal);
            }
            vertexAt_.edit(corner.code()) = sizeOf(chunk_.vertices) - 1;
        }
    }

    const DrawMesh& mesh_;
    const Body& body_;
    const Creases& creases_;
    PagedArray<Index> vertexAt_;
    std::vector<Corner> fan_;
    std::vector<CornerTriangle> triangles_;
    Index block_ = 0;
    DrawChunk chunk_;
};

/// Such faces can be huge, and often share a block. A checked body keeps their triangles, so threads can make them
/// first.
void triangulateFacesWithRings(const Body& body, std::span<const Index> blocks) {
    std::vector<FaceId> faces;
    for (const Index block : body.checked() && body.ringCount() > 0 ? blocks : blocks.first(0)) {
        body.records().faces.forEachIn(block, [&](FaceId face) {
            if (body.hasRings(face)) {
                faces.push_back(face);
            }
        });
    }
    forEachIndex(sizeOf(faces), 1, [&](Index k) {
        std::vector<CornerTriangle> triangles;
        appendTriangles(body, faces[k], triangles);
    });
}

/// Takes over the chunks that have not changed, unless they are so few that this may be another kind of body.
bool inheritChunks(DrawMesh& mesh, const DrawMesh& previous) {
    if (previous.toBody != mesh.toBody) {
        return false;
    }
    const std::vector<Index> blocks = unchangedBlocks(previous.body, mesh.body);
    if (blocks.size() <= mesh.chunks.size() / 4) {
        return false;
    }
    for (const Index block : blocks) {
        mesh.chunks[block] = previous.chunks[block];
    }
    return true;
}

}  // namespace

std::span<const Index> DrawMesh::trianglesOf(FaceId face) const {
    const DrawChunk& chunk = chunkOf(face);
    const Index first = chunk.firstOfFace[face.index % poolBlockSize];
    return std::span(chunk.triangles).subspan(first, chunk.firstOfFace[(face.index % poolBlockSize) + 1] - first);
}

DrawMesh drawMeshOf(const Body& body, const Context& context, const DrawMesh* previous) {
    DrawMesh mesh{.body = body, .bounds = boundsOf(body)};
    if (body.empty()) {
        return mesh;
    }
    const RoundCube frame = roundCubeOver(mesh.bounds);
    mesh.toBody = {glm::dmat3(frame.reach), frame.center};
    mesh.chunks.resize(body.records().faces.blockCount());
    const bool inherits = previous != nullptr && inheritChunks(mesh, *previous);
    const Creases creases = inherits ? Creases(body, previous->facetArea) : Creases(body);
    mesh.facetArea = creases.facetArea();
    std::vector<Index> stale;
    std::ranges::copy_if(indicesOf(mesh.chunks), std::back_inserter(stale), [&](Index k) { return !mesh.chunks[k]; });
    triangulateFacesWithRings(body, stale);
    constexpr Index blocksPerChunk = 4;
    SharedProgress progress(context, "Shading", sizeOf(stale));
    forEachChunk(sizeOf(stale), blocksPerChunk, [&](Index first, Index end) {
        progress.begin(end - first);
        ChunkBuilder builder(mesh, creases);
        for (const Index block : std::span(stale).subspan(first, end - first)) {
            mesh.chunks[block] = std::make_shared<const DrawChunk>(builder.build(block));
        }
    });
    for (const auto& chunk : mesh.chunks) {
        mesh.triangleCount += sizeOf(chunk->triangles) / 3;
    }
    return mesh;
}

DrawLists excerptOf(const DrawMesh& mesh, const ElementList& elements) {
    DrawLists lists;
    if (elements.kind == ElementKind::Face) {
        excerptFaces(mesh, elements.indices, lists);
        return lists;
    }
    const Body& body = mesh.body;
    const Creases creases(body, mesh.facetArea);
    for (const Index index : elements.indices) {
        if (elements.kind == ElementKind::Edge && body.contains(EdgeId{index})) {
            appendEdge(mesh, creases, {EdgeId{index}, Side::P}, lists.creases);
        } else if (elements.kind == ElementKind::Vertex && body.contains(VertexId{index})) {
            const Corner corner = body.corner(VertexId{index});
            lists.points.push_back(sizeOf(lists.vertices));
            lists.vertices.push_back(drawVertexAt(mesh, corner, creases.planeAt(corner).normal));
        }
    }
    return lists;
}

}  // namespace pinion
