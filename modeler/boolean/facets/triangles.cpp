#include "modeler/boolean/facets/triangles.h"

#include <algorithm>

#include "modeler/polygons/edge_groups.h"
#include "modeler/surface/face_parts.h"

namespace pinion {

DirtyTriangles::DirtyTriangles(Patchwork& work, const Nudges& nudges) {
    firstOfFace_.reserve(work.dirtyFaces().size());
    for (const Index dirty : indicesOf(work.dirtyFaces())) {
        const auto [operand, face] = work.dirtyFaces()[dirty];
        const Body& body = work.body(operand);
        const Parts parts(body, face, PartShape::Triangles);
        firstOfFace_.emplace(keyOf(operand, face.index), count());
        for (const Index part : indicesOf(parts)) {
            faceOf_.push_back(dirty);
            operandOf_.push_back(operand);
            const auto pointAt = [&](Index k) { return work.pointOf(operand, body.vertex(parts[part][k])); };
            const std::array points{pointAt(0), pointAt(1), pointAt(2)};
            for (const Index k : indicesOf(points)) {
                corners_.push_back(parts[part][k]);
                sides_.push_back({points[k], points[(k + 1) % 3]});
            }
        }
    }
    vertices_.reserve(work.points().size());
    for (const Index point : indicesOf(work.points())) {
        vertices_.push_back(nudges.nudged(work.origin(point).operand, work.origin(point).vertex, work.points()[point]));
    }
    edges_ = groupByEnds(sides_, vertexCount());
    edgeOf_.resize(sides_.size());
    for (const Index edge : indicesOf(edges_)) {
        for (const Index side : edges_[edge]) {
            edgeOf_[side] = edge;
        }
    }
}

NudgedTriangle DirtyTriangles::nudged(Index triangle) const {
    const Index side = 3 * triangle;
    return {vertices_[sides_[side].from], vertices_[sides_[side].to], vertices_[sides_[side + 1].to]};
}

bool DirtyTriangles::hasCorner(Index triangle, Index point) const {
    const Index side = 3 * triangle;
    return sides_[side].from == point || sides_[side].to == point || sides_[side + 1].to == point;
}

bool DirtyTriangles::isCollapsed(Index triangle) const {
    return std::ranges::any_of(std::span(sides_).subspan(std::size_t{3} * triangle, 3),
                               [](Segment side) { return side.from == side.to; });
}

Segment DirtyTriangles::edgeEnds(Index edge) const {
    const Segment side = sides_[edges_[edge].front()];
    return side.from < side.to ? side : side.reversed();
}

}  // namespace pinion
