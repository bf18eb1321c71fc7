#include "modeler/topology/surgery.h"

namespace pinion {

Corner Surgery::addEdge(VertexId from, VertexId to, Side which) const {
    const EdgeSide out{.vertex = from};
    const EdgeSide back{.vertex = to};
    return {records().edges.add(which == Side::P ? Edge{{out, back}} : Edge{{back, out}}), which};
}

FaceId Surgery::addFaceLike(FaceId parent, std::optional<Color> color) const {
    const Face& like = records().faces[parent];
    return records().faces.add({.color = color.value_or(like.color), .plane = like.plane});
}

void Surgery::attach(Corner out, Corner at) const {
    if (at.hasEdge()) {
        wing(body_->previous(at), out);
        wing(out.mate(), at);
    } else {
        wing(out.mate(), out);
        records().vertices.edit(body_->vertex(out)).corner = out;
    }
}

Corner Surgery::detach(Corner out) const {
    const Corner left = body_->next(out.mate());
    if (left == out) {
        return {};
    }
    wing(body_->previous(out), left);
    if (const VertexId vertex = body_->vertex(out); body_->corner(vertex) == out) {
        records().vertices.edit(vertex).corner = left;
    }
    return left;
}

void Surgery::claimCycle(LoopId loop, Corner first) const {
    records().loops.edit(loop).corner = first;
    side(first).loop = loop;
    relabel(body_->next(first), first, loop);
}

Corner Surgery::claimVertex(LoopId loop, VertexId vertex) const {
    Loop& record = records().loops.edit(loop);
    record.corner = Corner::lone(loop);
    record.lone = vertex;
    records().vertices.edit(vertex).corner = record.corner;
    return record.corner;
}

void Surgery::relabel(Corner first, Corner end, LoopId loop) const {
    for (Corner c = first; c != end; c = body_->next(c)) {
        side(c).loop = loop;
    }
}

void Surgery::moveFan(Corner first, Corner end, VertexId vertex) const {
    for (Corner c = first; c.valid();) {
        side(c).vertex = vertex;
        touchFaceOf(c);
        const Corner following = body_->nextAtVertex(c);
        c = following == end ? Corner{} : following;
    }
}

void Surgery::setOuterLoop(FaceId face, LoopId loop) const {
    touch(face).loop = loop;
    Loop& record = records().loops.edit(loop);
    record.face = face;
    record.next = {};
}

void Surgery::linkRing(FaceId face, LoopId ring) const {
    const LoopId following = std::exchange(records().loops.edit(touch(face).loop).next, ring);
    Loop& record = records().loops.edit(ring);
    record.face = face;
    record.next = following;
}

void Surgery::unlinkRing(LoopId ring) const {
    auto& loops = records().loops;
    LoopId before = touch(body_->face(ring)).loop;
    while (loops[before].next != ring) {
        before = loops[before].next;
    }
    const LoopId following = loops[ring].next;
    loops.edit(before).next = following;
}

}  // namespace pinion
