#pragma once

#include <optional>

#include "modeler/topology/wiring.h"

namespace pinion {

/// The steps that the Euler operators are made of. An operator starts one only once its preconditions hold.
class Surgery : public Wiring {
public:
    /// Clears `Body::checked`.
    explicit Surgery(Body& body) : Wiring(body), body_(&body) { records().checked = false; }

    /// Makes an edge without loops or wings, and returns its side from `from` to `to`.
    Corner addEdge(VertexId from, VertexId to, Side which) const;
    /// Makes a face without loops, in the plane of `parent` and by default in its colour.
    FaceId addFaceLike(FaceId parent, std::optional<Color> color) const;

    /// Wings the start of `out` into the corner `at`. If that is lone or none, `out` becomes the vertex's only edge.
    void attach(Corner out, Corner at) const;
    /// Undoes `attach`, and returns the corner that is left, or none if the vertex has no other edge.
    Corner detach(Corner out) const;

    /// Makes `loop` the cycle of sides through `first`.
    void claimCycle(LoopId loop, Corner first) const;
    /// Makes `loop` a lone vertex, and returns its corner.
    Corner claimVertex(LoopId loop, VertexId vertex) const;
    /// Gives `loop` the sides from `first` up to the one before `end`.
    void relabel(Corner first, Corner end, LoopId loop) const;
    /// Gives `vertex` the corners anticlockwise from `first` up to the one before `end`: all, if the two are equal.
    void moveFan(Corner first, Corner end, VertexId vertex) const;

    void setOuterLoop(FaceId face, LoopId loop) const;
    void linkRing(FaceId face, LoopId ring) const;
    /// Takes as long as the ring is far down its face's list.
    void unlinkRing(LoopId ring) const;

    void touchFaceOf(Corner corner) const { touch(body_->face(corner)); }

private:
    const Body* body_;
};

}  // namespace pinion
