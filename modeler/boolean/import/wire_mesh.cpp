#include "modeler/boolean/import/wire_mesh.h"

#include <algorithm>
#include <numeric>

#include "modeler/boolean/patch/pairing.h"
#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/geometry/clusters.h"
#include "modeler/surface/twin_edges.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Faces that are close in space share a block, which keeps the blocks' boxes small. Results inherit the order.
std::vector<Index> blockOrderOf(const Mesh& mesh) {
    if (mesh.faces.size() <= poolBlockSize) {
        std::vector<Index> order(mesh.faces.size());
        std::iota(order.begin(), order.end(), 0);
        return order;
    }
    std::vector<Vec3> places(mesh.faces.size());
    forEachIndex(sizeOf(places), meshFacesPerChunk,
                 [&](Index face) { places[face] = mesh.points[mesh.faces[face].front()]; });
    return clusteredOrder(places, poolBlockSize);
}

/// Numbers all edges and vertices first, after which every record can be written on its own.
class MeshWiring {
public:
    MeshWiring(const Mesh& mesh, const MeshEdges& edges, const Context& context)
        : mesh_(&mesh), edges_(&edges), order_(blockOrderOf(mesh)), placeOfFace_(order_.size()) {
        context.throwIfCancelled();
        pairCrowdedSides();
        forEachIndex(2, order_.size() > meshFacesPerChunk ? 1 : 2,
                     [this](Index job) { job == 0 ? numberEdges() : numberVertices(); });
    }

    WiredMesh wire(const Context& context) && {
        WiredMesh wired;
        Records& records = Wiring(wired.body).records();
        context.throwIfCancelled();
        records.vertices.fill(sizeOf(sideOfVertex_), [this](VertexId vertex) {
            const Index side = sideOfVertex_[vertex.index];
            return Vertex{mesh_->points[mesh_->faces.items()[side]], corners_[side]};
        });
        records.edges.fill(sizeOf(sideOfEdge_), [this](EdgeId edge) {
            return Edge{{halfAt(sideOfEdge_[edge.index]), halfAt(partnerOf(sideOfEdge_[edge.index]))}};
        });
        context.throwIfCancelled();
        records.loops.fill(sizeOf(order_), [this](LoopId loop) {
            return Loop{{loop.index}, corners_[mesh_->faces.start(order_[loop.index])]};
        });
        records.faces.fill(sizeOf(order_), [this](FaceId face) {
            const std::span<const Index> loop = mesh_->faces[order_[face.index]];
            return Face{{face.index},
                        mesh_->colors[order_[face.index]],
                        fitPlane(areaVectorOf(loop, mesh_->points), mesh_->points[loop.front()])};
        });
        records.precision = mesh_->precision;
        if (!crowded_.empty()) {
            splitTwinEdges(wired.body);
            Wiring(wired.body).records().checked = true;
        }
        wired.faces = std::move(order_);
        wired.pinches = std::move(pinches_);
        return wired;
    }

private:
    enum class PointUse : std::uint8_t { None, OneFan, Noted };

    void pairCrowdedSides() {
        const std::span<const MeshEdges::Use> uses = edges_->irregular.items();
        if (uses.empty()) {
            return;
        }
        std::vector<Segment> sides(uses.size());
        std::ranges::transform(uses, sides.begin(), &MeshEdges::Use::ends);
        const Pairing pairing = pairSides(sides, mesh_->points, [&](Index use) {
            return unit(areaVectorOf(mesh_->faces[edges_->faceOf(uses[use].side)], mesh_->points));
        });
        for (const Index use : indicesOf(uses)) {
            crowded_[uses[use].side] = uses[pairing.partners[use]].side;
        }
    }

    Index partnerOf(Index side) const {
        return edges_->partners[side] != noIndex ? edges_->partners[side] : crowded_.at(side);
    }

    Index sideBefore(Index side) const {
        const Index face = edges_->faceOf(side);
        return (side == firstSideOf(face) ? firstSideOf(face + 1) : side) - 1;
    }

    Index firstSideOf(Index face) const { return edges_->faces.empty() ? 3 * face : mesh_->faces.start(face); }

    EdgeSide halfAt(Index side) const {
        const Index face = edges_->faceOf(side);
        return {vertices_[side],
                {placeOfFace_[face]},
                corners_[sideBefore(side)],
                corners_[side + 1 == firstSideOf(face + 1) ? firstSideOf(face) : side + 1]};
    }

    void numberEdges() {
        corners_.resize(edges_->partners.size());
        sideOfEdge_.reserve(corners_.size() / 2);
        for (const Index place : indicesOf(order_)) {
            placeOfFace_[order_[place]] = place;
            for (Index side = firstSideOf(order_[place]); side < firstSideOf(order_[place] + 1); ++side) {
                if (!corners_[side].valid()) {
                    corners_[side] = Corner({sizeOf(sideOfEdge_)}, Side::P);
                    corners_[partnerOf(side)] = corners_[side].mate();
                    sideOfEdge_.push_back(side);
                }
            }
        }
    }

    void numberVertices() {
        vertices_.resize(edges_->partners.size());
        std::vector<PointUse> uses(mesh_->points.size());
        for (const MeshEdges::Use& use : edges_->irregular.items()) {
            uses[use.ends.from] = PointUse::Noted;
        }
        for (const Index face : order_) {
            for (Index first = firstSideOf(face); first < firstSideOf(face + 1); ++first) {
                if (vertices_[first].valid()) {
                    continue;
                }
                for (Index side = first; !vertices_[side].valid(); side = partnerOf(sideBefore(side))) {
                    vertices_[side] = {sizeOf(sideOfVertex_)};
                }
                sideOfVertex_.push_back(first);
                PointUse& use = uses[mesh_->faces.items()[first]];
                if (use == PointUse::OneFan) {
                    pinches_.push_back(first);
                }
                use = use == PointUse::None ? PointUse::OneFan : PointUse::Noted;
            }
        }
    }

    const Mesh* mesh_;
    const MeshEdges* edges_;
    std::vector<Index> order_;
    std::vector<Index> placeOfFace_;
    KeyMap<Index> crowded_;           // The partners of the sides of irregular edges.
    std::vector<Corner> corners_;     // By side.
    std::vector<VertexId> vertices_;  // By side: where it starts.
    std::vector<Index> sideOfEdge_;
    std::vector<Index> sideOfVertex_;
    std::vector<Index> pinches_;
};

}  // namespace

WiredMesh wireMesh(const Mesh& mesh, const MeshEdges& edges, const Context& context) {
    return MeshWiring(mesh, edges, context).wire(context);
}

}  // namespace pinion
