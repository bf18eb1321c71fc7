#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "modeler/core/rows.h"
#include "modeler/geometry/box.h"

/// Ned Greene's tests of axis-aligned boxes against convex shapes (Graphics Gems IV, 1.7). All shapes are closed, so
/// what touches intersects. Normals are never normalised, which keeps the tests exact on small whole numbers.
namespace pinion {

enum class Verdict : std::uint8_t {
    Inside,
    Partial,
    Outside,
    OutsideByEdgeLine,  ///< Neither the bounding box nor any face plane could tell.
};

constexpr bool isOutside(Verdict verdict) {
    return verdict >= Verdict::Outside;
}

struct Rectangle {
    Vec2 min{};
    Vec2 max{};
};

/// The points p with normal·p ≤ limit: a half-plane for rectangles, a half-space for boxes.
template <class Vector>
struct HalfSpace {
    Vector normal{};
    double limit = 0;

    /// Tests the n-vertex, the corner that lies furthest against the normal.
    template <class Cell>
    bool excludes(const Cell& cell) const {
        return heightOfCorner(cell.min, cell.max) > limit;
    }
    /// Tests the p-vertex, the opposite corner. False if the cell touches the boundary.
    template <class Cell>
    bool includes(const Cell& cell) const {
        return heightOfCorner(cell.max, cell.min) < limit;
    }
    template <class Cell>
    Verdict classify(const Cell& cell) const {
        if (excludes(cell)) {
            return Verdict::Outside;
        }
        return includes(cell) ? Verdict::Inside : Verdict::Partial;
    }

private:
    double heightOfCorner(const Vector& wherePositive, const Vector& elsewhere) const {
        const auto term = [&](int axis) {
            return normal[axis] * (normal[axis] > 0 ? wherePositive[axis] : elsewhere[axis]);
        };
        if constexpr (Vector::length() == 2) {
            return term(0) + term(1);
        } else {
            return term(0) + term(1) + term(2);
        }
    }
};

/// The polygon is convex and runs either way round. It may be a segment or a point.
bool intersects(const Rectangle& rectangle, std::span<const Vec2> polygon);

/// A bit for each face of a polyhedron. Faces after the 64th share the last bit.
using PlaneMask = std::uint64_t;
inline constexpr PlaneMask allPlanes = ~PlaneMask{0};

struct Overlap {
    Verdict verdict = Verdict::Outside;
    PlaneMask crossed = 0;  ///< The face planes that a partial box meets.
};

/// A convex polyhedron, prepared to be tested against many boxes. Each test adds the number of inequalities that it
/// evaluates to `inequalities`.
class ConvexPolyhedron {
public:
    /// Each face lists its points, anticlockwise from outside.
    ConvexPolyhedron(std::span<const Vec3> points, const Rows<Index>& faces);

    /// A frustum or a turned box. Bits 0, 1 and 2 of a corner's number step along three right-handed directions.
    static ConvexPolyhedron hexahedron(const std::array<Vec3, 8>& corners);
    /// A convex planar polygon with some area: a polyhedron of two faces.
    static ConvexPolyhedron polygon(std::span<const Vec3> points);

    const Box& bounds() const { return bounds_; }

    /// At most 6 inequalities, and one for each face and silhouette edge: 30 for a frustum.
    bool intersects(const Box& box, std::size_t& inequalities) const;
    bool intersects(const Box& box) const;
    /// `planes` may leave out those that the box is known to lie inside, as it does if a box round it does.
    Overlap classify(const Box& box, PlaneMask planes, std::size_t& inequalities) const;
    /// The plane, if the mask has just one. Within a box that crosses no other, it alone decides what intersects.
    const HalfSpace<Vec3>* onlyPlaneIn(PlaneMask planes) const {
        const auto isIn = [planes](const FacePlane& plane) { return (plane.bit & planes) != 0; };
        return std::ranges::count_if(planes_, isIn) == 1 ? &*std::ranges::find_if(planes_, isIn) : nullptr;
    }

private:
    struct FacePlane : HalfSpace<Vec3> {
        PlaneMask bit = 0;
    };
    /// A side of the outline in the view along an axis. Its normal is zero on that axis.
    struct EdgeLine : HalfSpace<Vec3> {
        PlaneMask faces = 0;  ///< The two that meet at the edge.
    };

    void addEdgeLines(std::span<const Vec3> points, const Rows<Index>& faces, std::span<const Vec3> facings);

    Box bounds_;
    std::vector<FacePlane> planes_;
    std::vector<EdgeLine> edgeLines_;
};

}  // namespace pinion
