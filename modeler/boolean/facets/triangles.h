#pragma once

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/boolean/search/predicates.h"
#include "modeler/polygons/triangulation.h"

namespace pinion {

/// The triangles of all dirty faces, in one numbering. Side 3t + k of triangle t starts at its corner k.
class DirtyTriangles {
public:
    DirtyTriangles(Patchwork& work, const Nudges& nudges);

    Index count() const { return sizeOf(faceOf_); }
    Index find(FaceRef face, Index part) const { return firstOfFace_[face.operand][face.face.index] + part; }

    /// The place of its face among the dirty ones.
    Index faceOf(Index triangle) const { return faceOf_[triangle]; }
    Index operandOf(Index triangle) const { return operandOf_[triangle]; }
    NudgedTriangle nudged(Index triangle) const {
        const Index side = 3 * triangle;
        return {vertices_[sides_[side].from], vertices_[sides_[side].to], vertices_[sides_[side + 1].to]};
    }
    bool hasCorner(Index triangle, Index point) const {
        const Index side = 3 * triangle;
        return sides_[side].from == point || sides_[side].to == point || sides_[side + 1].to == point;
    }
    /// True if two of its corners are one vertex. It then has no area, and takes no part.
    bool isCollapsed(Index triangle) const {
        const Index side = 3 * triangle;
        return sides_[side].from == sides_[side].to || sides_[side + 1].from == sides_[side + 1].to ||
               sides_[side + 2].from == sides_[side + 2].to;
    }

    Index sideCount() const { return sizeOf(sides_); }
    Segment ends(Index side) const { return sides_[side]; }
    Corner cornerAt(Index side) const { return corners_[side]; }
    /// False for a diagonal of a face. `body` is that of the side's operand.
    bool isOnEdge(Index side, const Body& body) const {
        return body.next(corners_[side]) == corners_[Triangulation::after(side)];
    }

    /// Edges run from their lower point to their higher.
    Index edgeCount() const { return edges_.size(); }
    Index edgeOf(Index side) const { return edgeOf_[side]; }
    std::span<const Index> sidesOn(Index edge) const { return edges_[edge]; }
    Segment edgeEnds(Index edge) const { return edgeEnds_[edge]; }

    /// The points below this are the operands' own vertices.
    Index vertexCount() const { return sizeOf(vertices_); }
    const Nudged& vertex(Index point) const { return vertices_[point]; }

private:
    std::vector<Index> faceOf_;
    std::vector<Index> operandOf_;
    std::vector<PagedArray<Index>> firstOfFace_;  // By operand.
    std::vector<Segment> sides_;
    std::vector<Corner> corners_;
    std::vector<Index> edgeOf_;
    Rows<Index> edges_;
    std::vector<Segment> edgeEnds_;
    std::vector<Nudged> vertices_;
};

}  // namespace pinion
