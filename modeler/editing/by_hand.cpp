#include "modeler/editing/by_hand.h"

#include <map>
#include <numbers>
#include <set>

#include "modeler/analysis/flaws.h"
#include "modeler/analysis/measures.h"
#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// How well a corner's face suits a new edge, from worst to best.
enum class Welcome : std::uint8_t {
    None,     ///< The face is flat, and the edge runs behind it or beside it.
    Spoiled,  ///< It is flat and the edge rises from it, but so do others: it looks finished.
    Open,     ///< It is not flat, and so is still to be divided.
    Lid,      ///< It is flat, and the edge is the first to rise from it.
    Within,   ///< It is flat, and the edge runs across it.
};

/// Compares corners for an edge from their vertex to `target`.
class CornerJudge {
public:
    explicit CornerJudge(const Body& body) : body_(&body), tolerance_(toleranceOf(body)) {}

    /// The welcome decides, and among equals the corner that leaves the vertex most convex.
    double score(Corner corner, const Vec3& target) const {
        const Vec3 here = body_->position(corner);
        const Vec3 out = unit(body_->position(body_->head(corner)) - here);
        const Vec3 back = unit(body_->position(body_->previous(corner)) - here);
        const double convexity = glm::dot(unit(target - here), glm::cross(out, back));
        return (4 * static_cast<int>(welcome(corner, target, out, back))) + convexity;
    }

    double score(Corner from, Corner to) const {
        return score(from, body_->position(to)) + score(to, body_->position(from));
    }

private:
    Welcome welcome(Corner corner, const Vec3& target, const Vec3& out, const Vec3& back) const {
        const FittedPlane plane = body_->fittedPlane(body_->face(corner));
        const auto heightOf = [&](VertexId v) { return plane.height(body_->position(v)); };
        const auto isInPlane = [&](VertexId v) { return std::abs(heightOf(v)) <= tolerance_; };
        if (plane.area <= tolerance_ * glm::distance(target, body_->position(corner)) ||
            !std::ranges::all_of(body_->vertices(body_->face(corner)), isInPlane)) {
            return Welcome::Open;
        }
        if (plane.height(target) > tolerance_) {
            const auto rises = [&](VertexId v) { return heightOf(v) > tolerance_; };
            return std::ranges::any_of(body_->vertices(), rises) ? Welcome::Spoiled : Welcome::Lid;
        }
        // From just above 0 to a whole turn, which is the angle at the tip of a spur.
        const auto turnTo = [&](const Vec3& direction) {
            const double angle =
                std::atan2(glm::dot(plane.normal, glm::cross(out, direction)), glm::dot(out, direction));
            return angle > 1e-9 ? angle : angle + (2 * std::numbers::pi);
        };
        const bool within =
            plane.height(target) >= -tolerance_ && turnTo(target - body_->position(corner)) < turnTo(back);
        return within ? Welcome::Within : Welcome::None;
    }

    const Body* body_;
    double tolerance_;
};

template <class Item, class Score>
std::vector<Item> bestFirst(const std::vector<Item>& items, Score score) {
    std::multimap<double, Item, std::greater<>> ranked;
    for (const Item& item : items) {
        ranked.emplace(score(item), item);
    }
    const auto values = std::views::values(ranked);
    return {values.begin(), values.end()};
}

/// Each corner of `a` with each of `b` that `suits`, best first.
template <class Suits>
std::vector<Bridge> cornerPairs(const Body& body, VertexId a, VertexId b, Suits suits) {
    std::vector<Bridge> pairs;
    for (const Corner from : body.corners(a)) {
        for (const Corner to : body.corners(b)) {
            if (suits(from, to)) {
                pairs.push_back({from, to});
            }
        }
    }
    const CornerJudge judge(body);
    return bestFirst(pairs, [&](const Bridge& pair) { return judge.score(pair.from, pair.to); });
}

Chord chordFor(const Body& body, const Bridge& ends) {
    Chord chord{ends.from, ends.to};
    const LoopId divided = body.loop(ends.from);
    const FaceId face = body.face(divided);
    const Vec3 normal = body.fittedPlane(face).normal;
    // Of a ring, only the part that runs anticlockwise can bound a face.
    if (body.isRing(divided) && areaAbout(positionsAlong(body, ends.from, ends.to), normal) <
                                    areaAbout(positionsAlong(body, ends.to, ends.from), normal)) {
        std::swap(chord.from, chord.to);
    }
    const std::vector<Vec3> outline = positionsAlong(body, chord.from, chord.to);
    const bool canHoldRings = areaAbout(outline, normal) > 0;
    for (const LoopId loop : body.loops(face)) {
        if (loop != divided && body.isRing(loop) && canHoldRings &&
            surrounds(outline, body.position(body.corner(loop)), normal)) {
            chord.rings.push_back(loop);
        }
    }
    return chord;
}

}  // namespace

std::vector<Corner> cornersToward(const Body& body, VertexId vertex, const Vec3& target) {
    const CornerJudge judge(body);
    return bestFirst(std::vector(body.corners(vertex).begin(), body.corners(vertex).end()),
                     [&](Corner corner) { return judge.score(corner, target); });
}

std::vector<Chord> chordsBetween(const Body& body, VertexId a, VertexId b) {
    if (std::ranges::any_of(body.corners(a), [&](Corner c) { return body.head(c) == b; })) {
        throw Error("An edge already joins these vertices.");
    }
    std::vector<Chord> chords;
    for (const Bridge& ends :
         cornerPairs(body, a, b, [&](Corner c, Corner d) { return body.loop(c) == body.loop(d); })) {
        chords.push_back(chordFor(body, ends));
    }
    if (!chords.empty()) {
        return chords;
    }
    if (cornerPairs(body, a, b, [&](Corner c, Corner d) { return body.face(c) == body.face(d); }).empty()) {
        throw Error("These vertices share no face for MKFE to divide. GLUEE joins vertices of different faces.");
    }
    throw Error("These vertices are on different loops of their face, so it is MEKR that joins them.");
}

Bridge bridgeToRing(const Body& body, VertexId a, VertexId b) {
    const std::vector<Bridge> pairs = cornerPairs(
        body, a, b, [&](Corner c, Corner d) { return body.face(c) == body.face(d) && body.loop(c) != body.loop(d); });
    if (pairs.empty()) {
        throw Error("MEKR needs a vertex on a ring, and one on another loop of the same face.");
    }
    const Bridge& best = pairs.front();
    return body.isRing(body.loop(best.to)) ? best : Bridge{best.to, best.from};
}

Bridge bridgeBetweenFaces(const Body& body, VertexId a, VertexId b) {
    const auto hasRings = [&](Corner c) { return body.hasRings(body.face(c)); };
    const std::vector<Bridge> pairs = cornerPairs(
        body, a, b, [&](Corner c, Corner d) { return body.face(c) != body.face(d) && !(hasRings(c) && hasRings(d)); });
    if (pairs.empty()) {
        throw Error("GLUEE needs vertices on two different faces, of which one has no rings.");
    }
    const Bridge& best = pairs.front();
    return hasRings(best.to) ? Bridge{best.to, best.from} : best;
}

Corner sideTowardRing(const Body& body, EdgeId edge) {
    const Corner side(edge, Side::P);
    if (body.loop(side) != body.loop(side.mate())) {
        throw Error("This edge lies between two loops. Choose one with the same loop on both sides, as MEKR makes.");
    }
    const Vec3 normal = body.fittedPlane(body.face(side)).normal;
    return areaBeyond(body, side, normal) <= areaBeyond(body, side.mate(), normal) ? side : side.mate();
}

VertexSplit splitMoving(const Body& body, std::span<const EdgeId> edges, const Vec3& position) {
    const std::set<EdgeId> chosen(edges.begin(), edges.end());
    const auto moves = [&](Corner c) { return chosen.contains(c.edge()); };
    for (const Corner end : {Corner(edges.front(), Side::P), Corner(edges.front(), Side::N)}) {
        VertexSplit split{.position = position};
        int runs = 0;
        for (const Corner c : body.fanFrom(end)) {
            const Corner following = body.nextAtVertex(c);
            if (moves(c) != moves(following)) {
                (moves(c) ? split.stays : split.moved) = following;
                runs += moves(c) ? 1 : 0;
            }
        }
        if (runs == 1 && std::ranges::count_if(body.fanFrom(end), moves) == std::ssize(chosen)) {
            return split;
        }
    }
    throw Error("VSPLIT needs neighbouring edges of one vertex, but not all of its edges.");
}

FacePair nearestPairing(const Body& body, FaceId first, FaceId second) {
    const Corner start = body.corner(first);
    const auto travel = [&](Corner candidate) {
        double sum = 0;
        for (const Corner c : body.cornersFrom(start)) {
            sum += squaredLength(body.position(c) - body.position(body.head(candidate)));
            candidate = body.previous(candidate);
        }
        return sum;
    };
    const std::vector<Corner> candidates(body.corners(second).begin(), body.corners(second).end());
    return {start, bestFirst(candidates, [&](Corner c) { return -travel(c); }).front()};
}

Seam seamAlong(const Body& body, std::span<const EdgeId> edges) {
    std::set<EdgeId> left(edges.begin(), edges.end());
    Seam seam;
    for (Corner side(edges.front(), Side::P); side.valid();) {
        seam.path.push_back(side);
        left.erase(side.edge());
        const auto fan = body.fanFrom(side.mate());
        side = *std::ranges::find_if(fan, [&](Corner c) { return left.contains(c.edge()); });
    }
    if (!left.empty() || body.head(seam.path.back()) != body.vertex(seam.path.front())) {
        throw Error("UNGLUE needs edges that form one closed loop.");
    }
    return seam;
}

bool turnRightSideOut(Body& body, const Context& context) {
    if (body.everted() || measuresOf(body).volume >= 0) {
        return false;
    }
    Body turned = body;
    evert(turned);
    Wiring(turned).records().everted = false;
    if (findFlaw(turned, context)) {
        return false;
    }
    body = turned;
    return true;
}

Vec3 freePlaceBeside(const Body& body, VertexId vertex) {
    constexpr double firstLength = 20;
    const Vec3 here = body.position(vertex);
    const Box bounds = boundsOf(body);
    const double reach = largestMagnitude(body.position(body.head(body.corner(vertex))) - here);
    const double length = reach == 0 ? firstLength : reach / (std::ranges::distance(body.corners(vertex)) > 2 ? 2 : 1);
    const auto merit = [&](const Vec3& axis) {
        double sum = glm::dot(axis, unit(bounds.center() - here)) / 4;
        for (const Corner c : body.corners(vertex)) {
            const double along = glm::dot(axis, unit(body.position(body.head(c)) - here));
            sum -= along > 0 ? 4 * along : -along;
        }
        const auto isThere = [&](VertexId v) { return body.position(v) == here + (axis * length); };
        return std::ranges::any_of(body.vertices(), isThere) ? sum - 100 : sum;
    };
    const std::vector<Vec3> axes{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
    return here + (bestFirst(axes, merit).front() * length);
}

}  // namespace pinion
