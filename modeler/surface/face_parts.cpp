#include "modeler/surface/face_parts.h"

#include <algorithm>

#include "modeler/geometry/orient2d.h"
#include "modeler/geometry/view.h"
#include "modeler/surface/face_polygon.h"

namespace pinion {
namespace {

constexpr Index mostPartsWithoutTree = 8;

FaceParts divideFace(const Body& body, FaceId face, PartShape shape) {
    FacePolygon polygon(body, face);
    FaceParts parts;
    const auto addPart = [&](std::span<const Index> corners) {
        for (const Index corner : corners) {
            parts.polygons.push(polygon.corners()[corner]);
        }
        parts.polygons.endRow();
    };
    if (shape == PartShape::Triangles) {
        const std::span<const Index> corners = polygon.triangulation().corners;
        parts.polygons.reserve(corners.size() / 3, corners.size());
        for (std::size_t first = 0; first < corners.size(); first += 3) {
            addPart(corners.subspan(first, 3));
        }
    } else if (polygon.isConvex()) {
        parts.polygons.addRow(polygon.corners());
    } else {
        const Rows<Index> pieces = polygon.convexPieces(std::numeric_limits<double>::infinity()).pieces;
        for (const Index piece : indicesOf(pieces)) {
            addPart(pieces[piece]);
        }
    }
    if (shape == PartShape::Triangles && parts.polygons.size() > mostPartsWithoutTree) {
        std::vector<BoxTree::Item> items(parts.polygons.size());
        for (const Index part : indicesOf(items)) {
            items[part].id = part;
            for (const Corner corner : parts.polygons[part]) {
                items[part].box.add(body.position(corner));
            }
        }
        parts.tree = BoxTree(std::move(items));
    }
    return parts;
}

}  // namespace

Parts::Parts(const Body& body, FaceId face, PartShape shape) {
    if (!body.checked()) {
        shape = PartShape::Triangles;
    }
    for (const Corner corner : body.corners(face)) {
        few_[fewSize_++] = corner;
        if (fewSize_ > 4) {
            break;
        }
    }
    if (!body.hasRings(face) && (fewSize_ == 3 || (fewSize_ == 4 && divideQuadrilateral(body, face, shape)))) {
        return;
    }
    // The cache may be shared with a checked copy, which sees the face in its stored plane.
    if (!body.checked() || shape == PartShape::Convex) {
        uncached_ = std::make_unique<const FaceParts>(divideFace(body, face, shape));
        many_ = uncached_.get();
        return;
    }
    many_ = &body.records().faces[face].triangles.get([&] { return divideFace(body, face, shape); });
}

/// Declines unless it is strictly convex.
bool Parts::divideQuadrilateral(const Body& body, FaceId face, PartShape shape) {
    const View view(body.plane(face).normal);
    std::array<Vec2, 4> points{};
    for (const Index k : indicesOf(points)) {
        points[k] = view(body.position(few_[k]));
    }
    for (const Index k : indicesOf(points)) {
        if (orient2d(points[k], points[(k + 1) % 4], points[(k + 2) % 4]) <= 0) {
            return false;
        }
    }
    if (shape == PartShape::Triangles) {
        // Delaunay's choice: the diagonal divides the two corners whose angles add up to more.
        const auto cotangentAt = [&](Index k) {
            const Vec2 ahead = points[k + 1] - points[k];
            const Vec2 behind = points[(k + 3) % 4] - points[k];
            return glm::dot(ahead, behind) / std::abs((ahead.x * behind.y) - (ahead.y * behind.x));
        };
        if (cotangentAt(0) + cotangentAt(2) > 0) {
            std::rotate(few_.begin(), few_.begin() + 1, few_.begin() + 4);
        }
        few_ = {few_[0], few_[1], few_[2], few_[0], few_[2], few_[3]};
        fewCount_ = 2;
        fewSize_ = 3;
    }
    return true;
}

}  // namespace pinion
