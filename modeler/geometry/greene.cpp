#include "modeler/geometry/greene.h"

#include <algorithm>

namespace pinion {
namespace {

PlaneMask bitOfFace(Index face) {
    return PlaneMask{1} << std::min<Index>(face, 63);
}

/// The half-space that just holds the points. However rounding has turned `normal`, it cuts none of them off.
template <class Vector>
HalfSpace<Vector> halfSpaceRound(std::span<const Vector> points, const Vector& normal) {
    double limit = -std::numeric_limits<double>::infinity();
    for (const Vector& point : points) {
        limit = std::max(limit, glm::dot(normal, point));
    }
    return {normal, limit};
}

/// Up to six inequalities.
bool boxesMeet(const Box& a, const Box& b, std::size_t& inequalities) {
    const auto holds = [&inequalities](double less, double more) {
        ++inequalities;
        return less <= more;
    };
    return holds(a.min.x, b.max.x) && holds(b.min.x, a.max.x) && holds(a.min.y, b.max.y) && holds(b.min.y, a.max.y) &&
           holds(a.min.z, b.max.z) && holds(b.min.z, a.max.z);
}

}  // namespace

bool intersects(const Rectangle& rectangle, std::span<const Vec2> polygon) {
    const auto separates = [&](const Vec2& normal) {
        return halfSpaceRound(polygon, normal).excludes(rectangle) ||
               halfSpaceRound(polygon, -normal).excludes(rectangle);
    };
    const auto separatesAlongEdge = [&](Index corner) {
        const Vec2 along = polygon[(corner + 1) % polygon.size()] - polygon[corner];
        return separates({along.y, -along.x});
    };
    return !separates({1, 0}) && !separates({0, 1}) && std::ranges::none_of(indicesOf(polygon), separatesAlongEdge);
}

ConvexPolyhedron::ConvexPolyhedron(std::span<const Vec3> points, const Rows<Index>& faces)
    : bounds_(boxAround(points)) {
    const double rounding = 0x1p-50 * std::max(largestMagnitude(bounds_.min), largestMagnitude(bounds_.max));
    std::vector<Vec3> facings;
    facings.reserve(faces.size());
    planes_.reserve(faces.size());
    for (const Index face : indicesOf(faces)) {
        const std::span<const Index> corners = faces[face];
        const Vec3 first = points[corners[0]];
        Vec3 normal(0);
        double girth = 0;
        for (std::size_t k = 1; k + 1 < corners.size(); ++k) {
            const Vec3 spoke = points[corners[k]] - first;
            const Vec3 nextSpoke = points[corners[k + 1]] - first;
            normal += glm::cross(spoke, nextSpoke);
            girth += largestMagnitude(spoke) + largestMagnitude(nextSpoke);
        }
        planes_.push_back({halfSpaceRound(points, normal), bitOfFace(face)});
        // A face that is edge-on but for rounding is its own edge-line.
        facings.push_back(glm::sign(normal) * Vec3(glm::greaterThan(glm::abs(normal), Vec3(rounding * girth))));
    }
    addEdgeLines(points, faces, facings);
}

/// An edge is on the outline in the view along an axis if one of its faces looks up the axis and the other down.
void ConvexPolyhedron::addEdgeLines(std::span<const Vec3> points, const Rows<Index>& faces,
                                    std::span<const Vec3> facings) {
    struct FaceSide {
        Index from = 0;
        Index to = 0;
        Index face = 0;
    };
    std::vector<FaceSide> sides;
    sides.reserve(faces.items().size());
    for (const Index face : indicesOf(faces)) {
        for (const Index k : indicesOf(faces[face])) {
            sides.push_back({faces[face][k], faces[face][(k + 1) % faces[face].size()], face});
        }
    }
    std::ranges::sort(sides, {}, [](const FaceSide& side) {
        return std::pair(std::min(side.from, side.to), std::max(side.from, side.to));
    });
    edgeLines_.reserve(sides.size());
    for (std::size_t k = 0; k + 1 < sides.size(); k += 2) {
        const FaceSide& side = sides[k];
        const Index across = sides[k + 1].face;
        for (int axis = 0; axis < 3; ++axis) {
            Vec3 towardsViewer(0);
            towardsViewer[axis] = facings[side.face][axis];
            const Vec3 normal = glm::cross(points[side.to] - points[side.from], towardsViewer);
            const bool sideOfBounds = normal[(axis + 1) % 3] == 0 || normal[(axis + 2) % 3] == 0;
            if (facings[side.face][axis] * facings[across][axis] < 0 && !sideOfBounds) {
                edgeLines_.push_back({halfSpaceRound(points, normal), bitOfFace(side.face) | bitOfFace(across)});
            }
        }
    }
}

ConvexPolyhedron ConvexPolyhedron::hexahedron(const std::array<Vec3, 8>& corners) {
    static const Rows<Index> faces = [] {
        Rows<Index> rows;
        rows.addRow({0, 4, 6, 2});
        rows.addRow({1, 3, 7, 5});
        rows.addRow({0, 1, 5, 4});
        rows.addRow({2, 6, 7, 3});
        rows.addRow({0, 2, 3, 1});
        rows.addRow({4, 5, 7, 6});
        return rows;
    }();
    return {corners, faces};
}

ConvexPolyhedron ConvexPolyhedron::polygon(std::span<const Vec3> points) {
    Rows<Index> faces;
    for (const bool front : {true, false}) {
        for (const Index k : indicesOf(points)) {
            faces.push(front ? k : sizeOf(points) - 1 - k);
        }
        faces.endRow();
    }
    return {points, faces};
}

bool ConvexPolyhedron::intersects(const Box& box, std::size_t& inequalities) const {
    const auto excludes = [&](const HalfSpace<Vec3>& side) {
        ++inequalities;
        return side.excludes(box);
    };
    return boxesMeet(box, bounds_, inequalities) && std::ranges::none_of(planes_, excludes) &&
           std::ranges::none_of(edgeLines_, excludes);
}

bool ConvexPolyhedron::intersects(const Box& box) const {
    std::size_t uncounted = 0;
    return intersects(box, uncounted);
}

Overlap ConvexPolyhedron::classify(const Box& box, PlaneMask planes, std::size_t& inequalities) const {
    // The planes come before the bounding box, since deep in an octree only one or two of them are left.
    PlaneMask crossed = 0;
    for (const FacePlane& plane : planes_) {
        if ((planes & plane.bit) == 0) {
            continue;
        }
        ++inequalities;
        if (plane.excludes(box)) {
            return {Verdict::Outside};
        }
        ++inequalities;
        crossed |= plane.includes(box) ? 0 : plane.bit;
    }
    if (crossed == 0) {
        return {Verdict::Inside};
    }
    if (!boxesMeet(box, bounds_, inequalities)) {
        return {Verdict::Outside};
    }
    for (const EdgeLine& line : edgeLines_) {
        // Within one of an edge's planes and not outside the other, a box has a point within both.
        if ((crossed & line.faces) != line.faces) {
            continue;
        }
        ++inequalities;
        if (line.excludes(box)) {
            return {Verdict::OutsideByEdgeLine};
        }
    }
    return {Verdict::Partial, crossed};
}

}  // namespace pinion
