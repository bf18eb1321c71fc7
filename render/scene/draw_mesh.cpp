#include "render/scene/draw_mesh.h"

#include <algorithm>
#include <numeric>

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

bool isPerforated(const Body& body, FaceId face) {
    constexpr Index fewestRings = 16;
    return body.ringCount() >= fewestRings && std::ranges::distance(body.loops(face)) > fewestRings;
}

/// An edge belongs to the chunk of its PFACE, and a vertex to that of its own corner.
class ChunkBuilder {
public:
    ChunkBuilder(const DrawMesh& mesh, const Creases& creases)
        : mesh_(mesh), body_(mesh.body), creases_(creases), vertexAt_(2 * body_.records().edges.slots(), noIndex) {}

    /// One for another thread.
    ChunkBuilder another() const { return {mesh_, creases_}; }

    /// A run of one block's faces, each at most once. The result lasts until the next call, and has no bounds.
    DrawChunk& build(Index first, Index end) {
        first_ = first;
        end_ = end;
        chunk_ = {};
        for (FaceId face{first}; face.index < end; ++face.index) {
            chunk_.firstOfFace.push_back(sizeOf(chunk_.triangles));
            if (body_.contains(face)) {
                addFace(face);
            }
        }
        chunk_.firstOfFace.push_back(sizeOf(chunk_.triangles));
        return chunk_;
    }

private:
    void addFace(FaceId face) {
        triangles_.clear();
        if (isPerforated(body_, face)) {
            appendRoughTriangles(body_, face, triangles_);
            makeRoomFor(triangles_.size());
        } else {
            appendTriangles(body_, face, triangles_);
        }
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
        for (const CornerTriangle& triangle : triangles_) {
            if (std::ranges::all_of(triangle, &Corner::hasEdge)) {
                for (const Corner corner : triangle) {
                    chunk_.triangles.push_back(vertexAt_[corner.code()]);
                }
            }
        }
    }

    /// A face has about as many corners as triangles.
    void makeRoomFor(std::size_t triangleCount) {
        chunk_.vertices.reserve(triangleCount);
        chunk_.sources.reserve(triangleCount);
        chunk_.triangles.reserve(3 * triangleCount);
        chunk_.edges.reserve(2 * triangleCount);
        chunk_.creases.reserve(2 * triangleCount);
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
            Corner first = corner;
            bool smooth = false;
            while (!smooth && !creases_.isCrease(first)) {
                first = body_.next(first.mate());
                smooth = first == corner;
            }
            sector_.assign({first});
            for (Corner next = body_.nextAtVertex(first); next != first && (smooth || !creases_.isCrease(next));
                 next = body_.nextAtVertex(next)) {
                sector_.push_back(next);
            }
            addSector(sector_);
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
            if (face.index < first_ || face.index >= end_) {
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
    std::vector<Corner> sector_;
    std::vector<CornerTriangle> triangles_;
    Index first_ = 0;
    Index end_ = 0;
    DrawChunk chunk_;
};

/// Adds the faces that follow those of `chunk`.
void appendFaces(DrawChunk& chunk, const DrawChunk& later) {
    const auto raised = [](std::span<const Index> indices, Index offset) {
        return indices | std::views::transform([offset](Index index) { return index + offset; });
    };
    const auto append = [](auto& list, const auto& more) { list.insert(list.end(), more.begin(), more.end()); };
    const Index offset = sizeOf(chunk.vertices);
    chunk.firstOfFace.pop_back();
    append(chunk.firstOfFace, raised(later.firstOfFace, sizeOf(chunk.triangles)));
    append(chunk.triangles, raised(later.triangles, offset));
    append(chunk.edges, raised(later.edges, offset));
    append(chunk.points, raised(later.points, offset));
    const auto added = chunk.points.end() - std::ssize(later.points);
    std::rotate(chunk.points.begin() + chunk.lonePoints, added, added + later.lonePoints);
    chunk.lonePoints += later.lonePoints;
    append(chunk.vertices, later.vertices);
    append(chunk.sources, later.sources);
    append(chunk.creases, later.creases);
    append(chunk.contours, later.contours);
}

/// The two sides of a perforated plate are huge and often share a block, so each such face gets a thread.
DrawChunk chunkOfBlock(const Body& body, Index block, ChunkBuilder& builder) {
    std::vector<Index> starts{block * poolBlockSize};
    body.records().faces.forEachIn(block, [&](FaceId face) {
        if (isPerforated(body, face)) {
            starts.insert(starts.end(), {face.index, face.index + 1});
        }
    });
    starts.push_back(std::min((block + 1) * poolBlockSize, body.records().faces.slots()));
    DrawChunk chunk = builder.build(starts[0], starts[1]);  // Copied, so that it keeps no spare capacity.
    std::vector<DrawChunk> runs(starts.size() - 2);
    forEachIndex(sizeOf(runs), 1,
                 [&](Index k) { runs[k] = std::move(builder.another().build(starts[k + 1], starts[k + 2])); });
    const auto makeRoom = [&](auto... lists) {
        const auto sizeOfAll = [&](auto list) {
            return std::accumulate(runs.begin(), runs.end(), (chunk.*list).size(),
                                   [list](std::size_t sum, const DrawChunk& run) { return sum + (run.*list).size(); });
        };
        ((chunk.*lists).reserve(sizeOfAll(lists)), ...);
    };
    makeRoom(&DrawChunk::vertices, &DrawChunk::sources, &DrawChunk::triangles, &DrawChunk::edges, &DrawChunk::creases);
    for (const DrawChunk& run : runs) {
        appendFaces(chunk, run);
    }
    chunk.bounds = faceTreeOf(body, block).bounds();
    return chunk;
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
    constexpr Index blocksPerChunk = 4;
    SharedProgress progress(context, "Shading", sizeOf(stale));
    forEachChunk(sizeOf(stale), blocksPerChunk, [&](Index first, Index end) {
        progress.begin(end - first);
        ChunkBuilder builder(mesh, creases);
        for (const Index block : std::span(stale).subspan(first, end - first)) {
            mesh.chunks[block] = std::make_shared<const DrawChunk>(chunkOfBlock(body, block, builder));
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
