#include "modeler/surface/face_polygon.h"

#include <algorithm>
#include <utility>

#include "modeler/geometry/separation.h"
#include "modeler/geometry/view.h"
#include "modeler/polygons/region.h"
#include "modeler/polygons/triangulate.h"

namespace pinion {

FacePolygon::FacePolygon(const Body& body, FaceId face)
    : plane_(body.plane(face)), ringCount_(static_cast<Index>(std::ranges::distance(body.loops(face))) - 1) {
    const View view(plane_.normal);
    const auto count = static_cast<std::size_t>(std::ranges::distance(body.corners(face)));
    corners_.reserve(count);
    next_.reserve(count);
    positions_.reserve(count);
    points_.reserve(count);
    for (const LoopId loop : body.loops(face)) {
        const Index first = sizeOf(corners_);
        for (const Corner corner : body.corners(loop)) {
            corners_.push_back(corner);
            next_.push_back(sizeOf(corners_));
            positions_.push_back(body.position(corner));
            points_.push_back(view(positions_.back()));
        }
        next_.back() = first;
    }
}

bool FacePolygon::isPlanar(double tolerance) const {
    const bool hasPlane = plane_.normal != Vec3(0);
    return positions_.size() <= 3 || (hasPlane && std::ranges::all_of(positions_, [&](const Vec3& position) {
                                          return std::abs(plane_.height(position)) <= tolerance;
                                      }));
}

bool FacePolygon::isConvex() const {
    return ringCount_ == 0 && pinion::isConvex(points_);
}

/// An edit can turn a ring over and move it out of its face. Euler's formula then counts too few triangles.
std::optional<Triangulation> FacePolygon::triangulateInOnePiece() const {
    if (ringCount_ > 0 && !corners_.front().hasEdge()) {
        return std::nullopt;
    }
    std::optional<Triangulation> found = triangulate(points_, next_);
    const auto edgeCount = static_cast<Index>(std::ranges::count_if(corners_, &Corner::hasEdge));
    return found && found->triangleCount() + 2 == edgeCount + (2 * ringCount_) ? std::move(found) : std::nullopt;
}

const Triangulation& FacePolygon::triangulation() {
    if (std::exchange(triangulated_, true)) {
        return triangulation_;
    }
    std::optional<Triangulation> found = triangulateInOnePiece();
    if (!found) {
        // A warped face may cross itself along the axis, and yet not along its normal.
        const View view(plane_.normal);
        for (const Index corner : indicesOf(points_)) {
            points_[corner] = view(positions_[corner] - plane_.height(positions_[corner]) * plane_.normal);
        }
        found = triangulateInOnePiece();
    }
    tangled_ = !found;
    triangulation_ = found ? std::move(*found) : clipCorners(positions_, next_);
    return triangulation_;
}

std::vector<Index> FacePolygon::roughTriangles() {
    std::optional<std::vector<Index>> found = triangulateRoughly(points_, next_);
    if (found && found->size() / 3 + 2 == corners_.size() + (std::size_t{2} * ringCount_)) {
        return std::move(*found);
    }
    return triangulation().corners;
}

bool FacePolygon::isTangled() {
    triangulation();
    return tangled_;
}

std::vector<Index> FacePolygon::coplanarGroups(double tolerance) const {
    const std::vector<Index>& corners = triangulation_.corners;
    std::vector<Index> groups(triangulation_.triangleCount(), noIndex);
    for (const Index leader : indicesOf(groups)) {
        if (groups[leader] != noIndex) {
            continue;
        }
        const auto at = [&](Index side) { return positions_[corners[side]]; };
        const Triangle triangle{at(3 * leader), at((3 * leader) + 1), at((3 * leader) + 2)};
        const Plane plane = fitPlane(areaVector(triangle), triangle[0]);
        groups[leader] = leader;
        for (std::vector pending{leader}; !pending.empty();) {
            const Index member = pending.back();
            pending.pop_back();
            for (const Index twin : std::span(triangulation_.twins).subspan(std::size_t{3} * member, 3)) {
                if (twin != noIndex && groups[twin / 3] == noIndex &&
                    std::abs(plane.height(at(Triangulation::before(twin)))) <= tolerance / 2) {
                    groups[twin / 3] = leader;
                    pending.push_back(twin / 3);
                }
            }
        }
    }
    return groups;
}

ConvexPieces FacePolygon::convexPieces(double tolerance) {
    const Triangulation& triangles = triangulation();
    std::vector<Index> diagonals;
    if (!tangled_) {
        const std::vector<Index> groups = isPlanar(tolerance) ? std::vector<Index>() : coplanarGroups(tolerance);
        for (const Index side : indicesOf(triangles.twins)) {
            const Index twin = triangles.twins[side];
            if (twin < side && (groups.empty() || groups[side / 3] == groups[twin / 3])) {
                diagonals.push_back(side);
            }
        }
    }
    std::ranges::sort(diagonals, {}, [&](Index side) {
        const Segment ends = triangles.ends(side);
        return std::pair(-squaredLength(positions_[ends.to] - positions_[ends.from]), side);
    });
    return mergeConvex(triangles, points_, diagonals);
}

}  // namespace pinion
