#include "modeler/editing/rewiring.h"

#include <set>

#include "modeler/geometry/orient2d.h"
#include "modeler/geometry/view.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

std::vector<LoopId> ringsWithin(const Body& body, FaceId face, LoopId divided, std::span<const Vec3> loop,
                                const Vec3& normal) {
    std::vector<LoopId> rings;
    for (const LoopId ring : body.loops(face) | std::views::drop(1)) {
        if (ring != divided && surrounds(loop, body.position(body.corner(ring)), normal)) {
            rings.push_back(ring);
        }
    }
    return rings;
}

void removeLoneRing(Body& body, LoopId ring) {
    klev(body, mekr(body, {body.corner(body.face(ring)), body.corner(ring)}).mate());
}

/// Kills an edge that has one loop on both sides.
void removeWaspEdge(Body& body, Corner side, const Vec3& normal) {
    const bool endsInTip = body.next(side) == side.mate();
    const bool startsInTip = body.previous(side) == side.mate();
    const LoopId loop = body.loop(side);
    if (!endsInTip && !startsInTip) {
        kemr(body, areaBeyond(body, side, normal) < areaBeyond(body, side.mate(), normal) ? side : side.mate());
        return;
    }
    klev(body, endsInTip ? side.mate() : side);
    if (endsInTip && startsInTip && body.isRing(loop)) {
        removeLoneRing(body, loop);
    }
}

}  // namespace

Vec3 miterAt(const Body& body, Corner corner) {
    const Vec3 leaving = inwardFrom(body, corner);
    const Vec3 arriving = inwardFrom(body, body.previous(corner));
    const Vec3 sum = leaving + arriving;
    return sum == Vec3(0) ? sum : sum * (2 / squaredLength(sum));
}

double turnAt(const Body& body, EdgeId edge) {
    const Vec3 first = body.plane(body.pface(edge)).normal;
    const Vec3 second = body.plane(body.nface(edge)).normal;
    return std::atan2(glm::length(glm::cross(first, second)), glm::dot(first, second));
}

bool isFlat(const Body& body, EdgeId edge, double tolerance) {
    FaceId large = body.pface(edge);
    FaceId small = body.nface(edge);
    if (body.plane(large).area < body.plane(small).area) {
        std::swap(large, small);
    }
    const Plane plane = body.plane(large);
    return glm::dot(plane.normal, body.plane(small).normal) > 0 &&
           std::ranges::all_of(body.corners(small),
                               [&](Corner c) { return std::abs(plane.height(body.position(c))) <= tolerance; });
}

std::vector<Vec3> positionsOf(const Body& body, LoopId loop) {
    std::vector<Vec3> positions;
    for (const Corner corner : body.corners(loop)) {
        positions.push_back(body.position(corner));
    }
    return positions;
}

std::vector<Vec3> positionsAlong(const Body& body, Corner first, Corner last) {
    std::vector positions{body.position(first)};
    while (first != last) {
        first = body.next(first);
        positions.push_back(body.position(first));
    }
    return positions;
}

Transform frameAlong(const Vec3& axis, const Vec3& origin) {
    Vec3 across(0);
    across[largestAxis(1.0 - glm::abs(axis))] = 1;
    across = unit(across - glm::dot(across, axis) * axis);
    return {glm::dmat3(across + 0.0, glm::cross(axis, across) + 0.0, axis + 0.0), origin};
}

double areaAbout(std::span<const Vec3> loop, const Vec3& normal) {
    double twiceArea = 0;
    for (std::size_t k = 2; k < loop.size(); ++k) {
        twiceArea += glm::dot(normal, glm::cross(loop[k - 1] - loop[0], loop[k] - loop[0]));
    }
    return twiceArea / 2;
}

double areaBeyond(const Body& body, Corner side, const Vec3& normal) {
    return areaAbout(positionsAlong(body, body.next(side), side.mate()), normal);
}

bool surrounds(std::span<const Vec3> loop, const Vec3& point, const Vec3& normal) {
    const View view(normal);
    const Vec2 at = view(point);
    bool inside = false;
    for (const Index k : indicesOf(loop)) {
        const Vec2 from = view(loop[k]);
        const Vec2 to = view(loop[(k + 1) % loop.size()]);
        if ((from.y <= at.y) != (to.y <= at.y) && (orient2d(from, to, at) > 0) == (to.y > from.y)) {
            inside = !inside;
        }
    }
    return inside;
}

FaceId drawLoop(Body& body, FaceId face, std::span<const Vec3> points) {
    const std::vector<LoopId> rings = ringsWithin(body, face, {}, points, body.records().faces[face].plane.normal);
    const Corner start = mkev(body, body.corner(face), points[0]);
    Corner tip = mkev(body, start, points[1]);
    const Corner first = tip.mate();
    for (const Vec3& point : points.subspan(2)) {
        tip = mkev(body, tip, point);
    }
    const FaceId inside = body.face(mkfe(body, {.from = first, .to = tip, .rings = rings}));
    kemr(body, start.mate());
    return inside;
}

FaceId cutCorner(Body& body, std::span<const std::pair<Corner, Vec3>> fan, double tolerance) {
    std::vector<Corner> spokes;
    for (const auto& [side, position] : fan) {
        spokes.push_back(esplit(body, side.mate(), position).mate());
    }
    std::vector<Corner> rim;
    rim.reserve(spokes.size());
    for (const Corner spoke : spokes) {
        rim.push_back(mkfe(body, {.from = body.previous(spoke), .to = body.next(spoke)}));
    }
    for (const Corner spoke : spokes | std::views::drop(1)) {
        klfe(body, spoke);
    }
    klev(body, spokes.front());

    const FaceId cap = body.face(rim.front());
    std::size_t sides = rim.size();
    for (const Corner side : rim) {
        if (sides > 2 && glm::length(vectorOf(body, side)) <= tolerance) {
            klve(body, side);
            --sides;
        }
    }
    if (sides > 2) {
        return cap;
    }
    klfe(body, body.corner(cap));
    return {};
}

void removeEdges(Body& body, std::span<const EdgeId> edges) {
    std::set<FaceId> grown;
    for (const EdgeId edge : edges) {
        const Corner side(edge, Side::P);
        // The face inside a ring dies, and otherwise the younger, which is seldom the one that has grown large.
        const bool keepsP = body.isRing(body.loop(side)) ||
                            (!body.isRing(body.loop(side.mate())) && body.pface(edge) < body.nface(edge));
        grown.insert(keepsP ? body.pface(edge) : body.nface(edge));
        if (body.pface(edge) != body.nface(edge)) {
            klfe(body, keepsP ? side.mate() : side);
        }
    }
    for (const FaceId face : grown) {
        if (body.contains(face)) {
            removeLooseEnds(body, face);
        }
    }
}

void removeLooseEnds(Body& body, FaceId face) {
    const Vec3 normal = body.fittedPlane(face).normal;
    std::vector<Corner> loose;
    std::ranges::copy_if(body.corners(face), std::back_inserter(loose), [&](Corner c) {
        return !c.hasEdge() || (c.side() == Side::P && body.face(c.mate()) == face);
    });
    for (const Corner corner : loose) {
        if (corner.hasEdge()) {
            removeWaspEdge(body, corner, normal);
        } else {
            removeLoneRing(body, corner.loneLoop());
        }
    }
}

void removeDigonsAt(Body& body, VertexId vertex) {
    const auto isDigon = [&](Corner c) {
        return c.hasEdge() && body.next(body.next(c)) == c && !body.isRing(body.loop(c)) &&
               body.face(c) != body.face(c.mate());
    };
    for (bool found = true; found;) {
        const auto corners = body.corners(vertex);
        const auto digon = std::ranges::find_if(corners, isDigon);
        found = digon != corners.end();
        if (found) {
            klfe(body, *digon);
        }
    }
}

bool removeIfStraight(Body& body, VertexId vertex, double tolerance) {
    const Corner first = body.corner(vertex);
    const Corner second = body.nextAtVertex(first);
    if (first == second || body.nextAtVertex(second) != first || body.head(first) == body.head(second)) {
        return false;
    }
    // Where a body touches itself, such a vertex is all that keeps two edges from having the same ends.
    if (std::ranges::count(body.corners(body.head(first)), body.head(second), [&](Corner c) { return body.head(c); }) >
        0) {
        return false;
    }
    const Vec3 ahead = vectorOf(body, first);
    const Vec3 behind = vectorOf(body, second);
    if (glm::dot(ahead, behind) >= 0 ||
        glm::length(glm::cross(ahead, behind)) > tolerance * glm::distance(ahead, behind)) {
        return false;
    }
    klev(body, first);
    return true;
}

Corner joinCorners(Body& body, Corner from, Corner to, const Vec3& normal) {
    const LoopId loop = body.loop(from);
    if (loop != body.loop(to)) {
        return body.isRing(body.loop(to)) ? mekr(body, {from, to}) : mekr(body, {to, from}).mate();
    }
    // Of a ring's two parts, only the one that runs anticlockwise can bound the new face.
    const bool forwards = areaAbout(positionsAlong(body, from, to), normal) > 0;
    Chord chord = forwards ? Chord{from, to} : Chord{to, from};
    chord.rings = ringsWithin(body, body.face(loop), loop, positionsAlong(body, chord.from, chord.to), normal);
    const Corner side = mkfe(body, chord);
    return forwards ? side.mate() : side;
}

}  // namespace pinion
