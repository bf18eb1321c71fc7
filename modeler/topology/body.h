#pragma once

#include <ranges>

#include "modeler/topology/records.h"

namespace pinion {

/// A winged-edge polyhedron of any number of shells, whose faces may have rings. A body is a value: copying it takes
/// constant time, copies share storage until written, and any number of threads may read one.
/// Clockwise and anticlockwise are judged from outside.
class Body {
public:
    bool empty() const { return records_.faces.size() == 0; }
    Index vertexCount() const { return records_.vertices.size(); }
    Index edgeCount() const { return records_.edges.size(); }
    Index faceCount() const { return records_.faces.size(); }
    Index ringCount() const { return records_.loops.size() - records_.faces.size(); }

    /// True if the solid includes everything far away, as after EVERT. An everted empty body is all space.
    bool everted() const { return records_.everted; }
    /// True if the body is known to be a solid with planar faces that does not cross itself. Free edits clear it.
    bool checked() const { return records_.checked; }
    /// The length below which its coordinates mean nothing; 0 if they are as good as doubles can be.
    double precision() const { return records_.precision; }

    const Records& records() const { return records_; }

    bool contains(VertexId v) const { return records_.vertices.contains(v); }
    bool contains(EdgeId e) const { return records_.edges.contains(e); }
    bool contains(LoopId l) const { return records_.loops.contains(l); }
    bool contains(FaceId f) const { return records_.faces.contains(f); }
    bool contains(Corner c) const {
        return c.hasEdge() ? contains(c.edge()) : contains(c.loneLoop()) && corner(c.loneLoop()) == c;
    }

    // Elements

    Vec3 position(VertexId v) const { return records_.vertices[v].position; }
    Corner corner(VertexId v) const { return records_.vertices[v].corner; }
    Corner corner(LoopId l) const { return records_.loops[l].corner; }
    Corner corner(FaceId f) const { return corner(outerLoop(f)); }
    FaceId face(LoopId l) const { return records_.loops[l].face; }
    LoopId outerLoop(FaceId f) const { return records_.faces[f].loop; }
    bool isRing(LoopId l) const { return outerLoop(face(l)) != l; }
    bool hasRings(FaceId f) const { return records_.loops[outerLoop(f)].next.valid(); }
    Color color(FaceId f) const { return records_.faces[f].color; }

    /// The stored plane in a checked body, and otherwise one fitted to the face now.
    FittedPlane plane(FaceId f) const { return checked() ? records_.faces[f].plane : fittedPlane(f); }
    /// Newell's plane of the face as it stands. Its area is the face's own, less the rings.
    FittedPlane fittedPlane(FaceId f) const;

    // Corners

    [[gnu::always_inline]] VertexId vertex(Corner c) const {
        return c.hasEdge() ? side(c).vertex : records_.loops[c.loneLoop()].lone;
    }
    /// The vertex at which the side ends.
    VertexId head(Corner c) const { return vertex(c.hasEdge() ? c.mate() : c); }
    [[gnu::always_inline]] Vec3 position(Corner c) const { return position(vertex(c)); }
    LoopId loop(Corner c) const { return c.hasEdge() ? side(c).loop : c.loneLoop(); }
    FaceId face(Corner c) const { return face(loop(c)); }
    Corner next(Corner c) const { return c.hasEdge() ? side(c).ccw : c; }
    Corner previous(Corner c) const { return c.hasEdge() ? side(c).cw : c; }
    /// The next corner anticlockwise round the same vertex.
    Corner nextAtVertex(Corner c) const { return c.hasEdge() ? side(c).cw.mate() : c; }

    // Baumgart's links

    VertexId pvt(EdgeId e) const { return vertex({e, Side::P}); }
    VertexId nvt(EdgeId e) const { return vertex({e, Side::N}); }
    FaceId pface(EdgeId e) const { return face({e, Side::P}); }
    FaceId nface(EdgeId e) const { return face({e, Side::N}); }
    EdgeId pcw(EdgeId e) const { return previous({e, Side::P}).edge(); }
    EdgeId pccw(EdgeId e) const { return next({e, Side::P}).edge(); }
    EdgeId ncw(EdgeId e) const { return previous({e, Side::N}).edge(); }
    EdgeId nccw(EdgeId e) const { return next({e, Side::N}).edge(); }

    // Baumgart's accessors take an edge and one of its faces or vertices. With one face on both sides they read the
    // P side; only a corner can name the other.

    Corner corner(EdgeId e, FaceId f) const { return {e, pface(e) == f ? Side::P : Side::N}; }
    Corner corner(EdgeId e, VertexId v) const { return {e, pvt(e) == v ? Side::P : Side::N}; }

    EdgeId ecw(EdgeId e, FaceId f) const { return previous(corner(e, f)).edge(); }
    EdgeId eccw(EdgeId e, FaceId f) const { return next(corner(e, f)).edge(); }
    FaceId other(EdgeId e, FaceId f) const { return face(corner(e, f).mate()); }
    VertexId vcw(EdgeId e, FaceId f) const { return vertex(corner(e, f)); }
    VertexId vccw(EdgeId e, FaceId f) const { return head(corner(e, f)); }

    EdgeId ecw(EdgeId e, VertexId v) const { return next(corner(e, v).mate()).edge(); }
    EdgeId eccw(EdgeId e, VertexId v) const { return previous(corner(e, v)).edge(); }
    VertexId other(EdgeId e, VertexId v) const { return head(corner(e, v)); }
    FaceId fcw(EdgeId e, VertexId v) const { return face(corner(e, v).mate()); }
    FaceId fccw(EdgeId e, VertexId v) const { return face(corner(e, v)); }

private:
    friend class Wiring;

    const EdgeSide& side(Corner c) const { return records_.edges[c.edge()][c.code() % 2]; }

    template <Corner (Body::*Turn)(Corner) const>
    struct RoundTo {
        const Body* body = nullptr;
        Corner first;
        Corner operator()(Corner c) const {
            const Corner following = (body->*Turn)(c);
            return following == first ? Corner{} : following;
        }
    };
    struct NextLoop {
        const Body* body = nullptr;
        LoopId operator()(LoopId l) const { return body->records_.loops[l].next; }
    };
    struct RoundFace {
        const Body* body = nullptr;
        const Loop* loop = nullptr;
        [[gnu::always_inline]] Corner operator()(Corner c) {
            if (const Corner following = body->next(c); following != loop->corner) {
                return following;
            }
            if (!loop->next.valid()) {
                return {};
            }
            loop = &body->records_.loops[loop->next];
            return loop->corner;
        }
    };

    template <class Corners>
    static auto edgesOf(Corners corners) {
        return corners | std::views::filter([](Corner c) { return c.hasEdge(); }) |
               std::views::transform([](Corner c) { return c.edge(); });
    }

public:
    // Ranges. Editing the body invalidates them.

    auto vertices() const { return records_.vertices.keys(); }
    auto edges() const { return records_.edges.keys(); }
    auto loops() const { return records_.loops.keys(); }
    auto faces() const { return records_.faces.keys(); }

    /// The outer loop, then the rings.
    auto loops(FaceId f) const { return Walk(outerLoop(f), NextLoop{this}); }

    /// Round the loop of `first`, starting there.
    auto cornersFrom(Corner first) const { return Walk(first, RoundTo<&Body::next>{this, first}); }
    auto corners(LoopId l) const { return cornersFrom(corner(l)); }
    /// Round each of its loops in turn.
    auto corners(FaceId f) const { return Walk(corner(f), RoundFace{this, &records_.loops[outerLoop(f)]}); }
    /// Anticlockwise round the vertex of `first`, starting there.
    auto fanFrom(Corner first) const { return Walk(first, RoundTo<&Body::nextAtVertex>{this, first}); }
    auto corners(VertexId v) const { return fanFrom(corner(v)); }

    auto edges(FaceId f) const { return edgesOf(corners(f)); }
    auto edges(VertexId v) const { return edgesOf(corners(v)); }
    auto vertices(FaceId f) const {
        return corners(f) | std::views::transform([this](Corner c) { return vertex(c); });
    }
    auto faces(VertexId v) const {
        return corners(v) | std::views::transform([this](Corner c) { return face(c); });
    }

private:
    Records records_;
};

}  // namespace pinion
