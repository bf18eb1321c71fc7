#include "modeler/boolean/facets/triangles.h"

#include "modeler/core/parallel.h"
#include "modeler/polygons/edge_groups.h"
#include "modeler/surface/face_parts.h"

namespace pinion {
namespace {

struct DirtyTriangle {
    Index face;
    std::array<Corner, 3> corners;
    std::array<VertexId, 3> vertices;
};

std::vector<DirtyTriangle> divideDirtyFaces(const Patchwork& work) {
    constexpr Index facesPerChunk = 1024;
    return gather<DirtyTriangle>(sizeOf(work.dirtyFaces()), facesPerChunk, [&](Index first, Index end, auto& found) {
        found.reserve(std::size_t{2} * (end - first));
        for (Index dirty = first; dirty < end; ++dirty) {
            const Body& body = work.body(work.dirtyFaces()[dirty].operand);
            const Parts parts(body, work.dirtyFaces()[dirty].face, PartShape::Triangles);
            for (const Index part : indicesOf(parts)) {
                const std::span<const Corner> at = parts[part];
                found.push_back(
                    {dirty, {at[0], at[1], at[2]}, {body.vertex(at[0]), body.vertex(at[1]), body.vertex(at[2])}});
            }
        }
    });
}

}  // namespace

DirtyTriangles::DirtyTriangles(Patchwork& work, const Nudges& nudges) {
    firstOfFace_.reserve(work.operandCount());
    for (Index operand = 0; operand < work.operandCount(); ++operand) {
        firstOfFace_.emplace_back(work.body(operand).records().faces.slots(), noIndex);
    }
    const std::vector<DirtyTriangle> triangles = divideDirtyFaces(work);
    faceOf_.reserve(triangles.size());
    operandOf_.reserve(triangles.size());
    corners_.reserve(3 * triangles.size());
    sides_.reserve(3 * triangles.size());
    for (const DirtyTriangle& triangle : triangles) {
        const auto [operand, face] = work.dirtyFaces()[triangle.face];
        if (faceOf_.empty() || faceOf_.back() != triangle.face) {
            firstOfFace_[operand].edit(face.index) = count();
        }
        faceOf_.push_back(triangle.face);
        operandOf_.push_back(operand);
        const std::array points{work.pointOf(operand, triangle.vertices[0]),
                                work.pointOf(operand, triangle.vertices[1]),
                                work.pointOf(operand, triangle.vertices[2])};
        for (const Index k : indicesOf(points)) {
            corners_.push_back(triangle.corners[k]);
            sides_.push_back({points[k], points[(k + 1) % 3]});
        }
    }
    vertices_.reserve(work.points().size());
    for (const Index point : indicesOf(work.points())) {
        vertices_.push_back(nudges.nudged(work.origin(point).operand, work.origin(point).vertex, work.points()[point]));
    }
    edges_ = groupByEnds(sides_, vertexCount());
    edgeOf_.resize(sides_.size());
    edgeEnds_.resize(edges_.size());
    for (const Index edge : indicesOf(edges_)) {
        for (const Index side : edges_[edge]) {
            edgeOf_[side] = edge;
        }
        const auto [from, to] = sides_[edges_[edge].front()];
        edgeEnds_[edge] = {std::min(from, to), std::max(from, to)};
    }
}

}  // namespace pinion
