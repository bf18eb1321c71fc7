#include "modeler/surface/to_mesh.h"

#include <algorithm>

#include "modeler/core/hash.h"
#include "modeler/polygons/segment.h"
#include "modeler/surface/face_parts.h"

namespace pinion {
namespace {

/// Writes the parts of faces as polygons. A mesh knows an edge only by its ends, so an edge or a diagonal that has
/// the ends of an earlier one gets a vertex in its middle.
class MeshWriter {
public:
    MeshWriter(const Body& body, PartShape shape)
        : body_(&body), shape_(shape), pointOf_(body.records().vertices.slots(), noIndex) {}

    Mesh write() && {
        numberVertices();
        const bool colored = std::ranges::any_of(body_->faces(), [&](FaceId f) { return body_->color(f).isSet(); });
        findPointsThatMayRepeat();
        mesh_.faces.reserve(body_->faceCount(), std::size_t{2} * body_->edgeCount());
        for (const FaceId face : body_->faces()) {
            const Parts parts(*body_, face, shape_);
            for (const Index part : indicesOf(parts)) {
                addPolygon(parts[part]);
            }
            if (colored) {
                mesh_.colors.resize(mesh_.faces.size(), body_->color(face));
            }
        }
        mesh_.precision = body_->precision();
        return std::move(mesh_);
    }

private:
    void numberVertices() {
        mesh_.points.reserve(body_->vertexCount());
        for (const VertexId vertex : body_->vertices()) {
            pointOf_[vertex.index] = sizeOf(mesh_.points);
            mesh_.points.push_back(body_->position(vertex));
        }
    }

    /// A checked body has no two edges with the same ends, so only a diagonal can repeat any.
    void findPointsThatMayRepeat() {
        mayRepeat_.resize(mesh_.points.size(), !body_->checked());
        for (const FaceId face : body_->faces()) {
            const Corner first = body_->corner(face);
            if (body_->hasRings(face) || body_->next(body_->next(first)) != body_->previous(first)) {
                std::ranges::for_each(body_->corners(face), [&](Corner corner) { mayRepeat_[pointAt(corner)] = true; });
            }
        }
        owners_.reserve(2 * std::ranges::count(mayRepeat_, true));
    }

    Index pointAt(Corner corner) const { return pointOf_[body_->vertex(corner).index]; }

    /// The point in the middle of a part's side, if it needs one.
    Index middleOf(Corner from, Corner to) {
        const Segment ends{pointAt(from), pointAt(to)};
        if (!mayRepeat_[ends.from] || !mayRepeat_[ends.to]) {
            return noIndex;
        }
        const bool isEdge = body_->next(from) == to;
        const std::uint64_t identity =
            isEdge ? keyOf(noIndex, from.edge().index) : Segment{from.code(), to.code()}.key();
        if (owners_.try_emplace(ends.key(), identity).first->second == identity) {
            return noIndex;
        }
        const auto [middle, isNew] = middles_.try_emplace(identity, sizeOf(mesh_.points));
        if (isNew) {
            mesh_.points.push_back(between(mesh_.points[ends.from], mesh_.points[ends.to], 0.5));
        }
        return middle->second;
    }

    void addPolygon(std::span<const Corner> corners) {
        polygon_.clear();
        for (const Index k : indicesOf(corners)) {
            polygon_.push_back(pointAt(corners[k]));
            if (const Index middle = middleOf(corners[k], corners[k + 1 == corners.size() ? 0 : k + 1]);
                middle != noIndex) {
                polygon_.push_back(middle);
            }
        }
        if (polygon_.size() == corners.size()) {
            mesh_.faces.addRow(polygon_);
            return;
        }
        Vec3 sum(0);
        for (const Index k : indicesOf(polygon_)) {
            sum += mesh_.points[polygon_[k]];
            mesh_.faces.addRow({polygon_[k], polygon_[(k + 1) % polygon_.size()], sizeOf(mesh_.points)});
        }
        mesh_.points.push_back(sum / static_cast<double>(polygon_.size()));
    }

    const Body* body_;
    PartShape shape_;
    std::vector<Index> pointOf_;
    std::vector<bool> mayRepeat_;   // By point.
    KeyMap<std::uint64_t> owners_;  // By ends: the first edge or diagonal that had them.
    KeyMap<Index> middles_;
    std::vector<Index> polygon_;
    Mesh mesh_;
};

}  // namespace

Mesh toMesh(const Body& body, MeshFaces faces) {
    return MeshWriter(body, faces == MeshFaces::Triangles ? PartShape::Triangles : PartShape::Convex).write();
}

}  // namespace pinion
