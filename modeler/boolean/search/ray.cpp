#include "modeler/boolean/search/ray.h"

#include <algorithm>

#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"

namespace pinion {

Nudged Rays::nudged(Index operand, VertexId vertex) const {
    return nudges_->nudged(operand, vertex, work_->body(operand).position(vertex));
}

NudgedTriangle Rays::nudged(Index operand, const Vertices& vertices) const {
    return {nudged(operand, vertices[0]), nudged(operand, vertices[1]), nudged(operand, vertices[2])};
}

template <class Visit>
void Rays::forEachTriangleAhead(Index operand, const Vec3& start, const Visit& visit) const {
    const Body& body = work_->body(operand);
    // The second term keeps rounding from swallowing the first.
    Box ray = Box{start, start}.grown((4 * nudges_->largest()) + (0x1p-50 * largestMagnitude(start)));
    if (!ray.overlaps(search_->boundsOf(operand))) {
        return;
    }
    ray.max.x = std::numeric_limits<double>::infinity();
    forEachFaceNear(body, ray, [&](FaceId face) {
        const Parts parts(body, face, PartShape::Triangles);
        parts.forEachNear(ray, [&](Index part) {
            const std::span<const Corner> corners = parts[part];
            const Vertices vertices{body.vertex(corners[0]), body.vertex(corners[1]), body.vertex(corners[2])};
            if (vertices[0] != vertices[1] && vertices[1] != vertices[2] && vertices[2] != vertices[0]) {
                visit(vertices);
            }
        });
    });
}

/// 1 if the ray from `start` leaves through the triangle, -1 if it enters, and 0 if it misses. A cone is the
/// triangle extended without end from its first corner.
int Rays::passage(const Nudged& start, const NudgedTriangle& triangle, bool isCone) const {
    const int facing = nudges_->orientAlongX(triangle[0], triangle[1], triangle[2]);
    if (facing == 0) {
        return 0;
    }
    bool grazes = false;
    for (std::size_t k = 0; k < 3; k += isCone ? 2 : 1) {
        const int turn = nudges_->orientAlongX(start, triangle[k], triangle[(k + 1) % 3]);
        if (turn == -facing) {
            return 0;
        }
        grazes = grazes || turn == 0;
    }
    const int side = nudges_->orient(triangle[0], triangle[1], triangle[2], start);
    if (grazes || side == 0) {
        throw Coincidence();
    }
    return side == -facing ? facing : 0;
}

Index Rays::windingAt(VertexRef vertex) const {
    const Nudged start = nudged(vertex.operand, vertex.vertex);
    Index winding = WindingTable::farAway;
    for (const Index other : search_->neighborsOf(vertex.operand)) {
        int number = 0;
        forEachTriangleAhead(other, start.position, [&](const Vertices& vertices) {
            number += passage(start, nudged(other, vertices), false);
        });
        winding = windings_->raised(winding, other, number);
    }
    return winding;
}

/// The ray leaves from the side ab, infinitely close to a. So it meets a triangle with a corner at a as the ray from
/// b meets that triangle's cone. From the ray's direction we then turn anticlockwise about ab to the front of abc.
int Rays::ownWinding(const Vertices& own) const {
    const NudgedTriangle corners = nudged(0, own);
    const Nudged& a = corners[0];
    const Nudged& b = corners[1];
    const auto inFirstHalfTurn = [&](const Nudged& apex) { return nudges_->orientAlongX(a, apex, b) > 0; };
    int number = 0;
    forEachTriangleAhead(0, a.position, [&](Vertices vertices) {
        const std::ptrdiff_t atA = std::ranges::find(vertices, own[0]) - vertices.begin();
        if (atA == std::ssize(vertices)) {
            number += passage(a, nudged(0, vertices), false);
            return;
        }
        std::ranges::rotate(vertices, vertices.begin() + atA);
        if (vertices[1] != own[1] && vertices[2] != own[1]) {
            number += passage(b, nudged(0, vertices), true);
            return;
        }
        const bool runsAlong = vertices[1] == own[1];
        const Nudged apex = nudged(0, runsAlong ? vertices[2] : vertices[1]);
        const bool passed = inFirstHalfTurn(apex) != inFirstHalfTurn(corners[2])
                                ? inFirstHalfTurn(apex)
                                : nudges_->orient(a, b, apex, corners[2]) >= 0;
        if (passed) {
            number -= runsAlong ? 1 : -1;
        }
    });
    return number;
}

Index Rays::windingBefore(Index operand, std::span<const Corner> triangle) const {
    const Body& body = work_->body(operand);
    const Vertices own{body.vertex(triangle[0]), body.vertex(triangle[1]), body.vertex(triangle[2])};
    return search_->isOfOneBody() ? windings_->raised(WindingTable::farAway, 0, ownWinding(own))
                                  : windingAt({operand, own[0]});
}

}  // namespace pinion
