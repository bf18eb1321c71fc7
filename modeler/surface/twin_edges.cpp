#include "modeler/surface/twin_edges.h"

#include <algorithm>
#include <set>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/polygons/segment.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

std::uint64_t keyOfEnds(const Body& body, Corner from, Corner to) {
    return Segment{body.vertex(from).index, body.vertex(to).index}.key();
}

std::vector<VertexId> verticesWithTwinEdges(const Body& body) {
    constexpr Index blocksPerChunk = 8;
    const auto& vertices = body.records().vertices;
    return gather<VertexId>(vertices.blockCount(), blocksPerChunk, [&](Index first, Index end, auto& found) {
        std::vector<VertexId> heads;
        for (Index block = first; block < end; ++block) {
            vertices.forEachIn(block, [&](VertexId vertex) {
                heads.clear();
                for (const Corner side : body.corners(vertex)) {
                    if (vertex < body.head(side)) {
                        heads.push_back(body.head(side));
                    }
                }
                std::ranges::sort(heads);
                if (std::ranges::adjacent_find(heads) != heads.end()) {
                    found.push_back(vertex);
                }
            });
        }
    });
}

std::set<FaceId> facesWithTwinDiagonals(const Body& body) {
    std::set<FaceId> faces;
    KeyMap<FaceId> owners;
    const std::vector<FaceId> polygons = facesWhere(body, [&](FaceId face) {
        return body.next(body.next(body.corner(face))) != body.previous(body.corner(face)) || body.hasRings(face);
    });
    for (const FaceId face : polygons) {
        const Parts triangles(body, face, PartShape::Triangles);
        for (Index side = 0; side < 3 * triangles.size(); ++side) {
            const Corner from = triangles[side / 3][side % 3];
            const Corner to = triangles[side / 3][(side + 1) % 3];
            if (from < to && body.next(from) != to && !owners.try_emplace(keyOfEnds(body, from, to), face).second) {
                faces.insert(face);
            }
        }
    }
    std::vector<bool> seen(polygons.empty() ? 0 : body.records().vertices.slots());
    for (const FaceId face : polygons) {
        for (const VertexId vertex :
             body.vertices(face) | std::views::filter([&](VertexId v) { return !seen[v.index]; })) {
            seen[vertex.index] = true;
            for (const EdgeId edge : body.edges(vertex)) {
                if (const auto owner = owners.find(keyOfEnds(body, {edge, Side::P}, {edge, Side::N}));
                    owner != owners.end()) {
                    faces.insert(owner->second);
                }
            }
        }
    }
    return faces;
}

}  // namespace

void splitTwinEdges(Body& body) {
    const Body original = body;
    const std::vector<VertexId> suspects = verticesWithTwinEdges(original);
    std::vector<VertexId> reachedFrom(suspects.empty() ? 0 : original.records().vertices.slots());
    for (const VertexId vertex : suspects) {
        for (const Corner side : original.corners(vertex)) {
            if (const VertexId head = original.head(side);
                vertex < head && std::exchange(reachedFrom[head.index], vertex) == vertex) {
                esplit(body, side, between(original.position(vertex), original.position(head), 0.5));
            }
        }
    }
}

std::vector<FaceId> separateTwinEdges(Body& body) {
    // Splitting an edge gives its faces other diagonals, which may have twins in turn.
    constexpr int mostPasses = 8;
    const Body original = body;
    std::vector<FaceId> divided;
    for (int round = 0; round < mostPasses; ++round) {
        splitTwinEdges(body);
        Wiring(body).records().checked = original.checked();
        const std::set<FaceId> faces = facesWithTwinDiagonals(body);
        if (faces.empty()) {
            break;
        }
        divided.insert(divided.end(), faces.begin(), faces.end());
        triangulateFaces(body, {faces.begin(), faces.end()});
    }
    Wiring(body).records().checked = original.checked();
    if (!divided.empty()) {
        std::ranges::copy_if(body.faces(), std::back_inserter(divided),
                             [&](FaceId face) { return !original.contains(face); });
    }
    return divided;
}

}  // namespace pinion
