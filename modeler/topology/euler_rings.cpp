// The operators that make or kill a ring, and the wasp-edge forms of GLUE and UNGLUE, which are two of them in a row.

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/surgery.h"

namespace pinion {
namespace {

void requireWaspEdge(const Body& body, Corner side, std::string_view name) {
    requireSide(body, side, name);
    if (body.loop(side) != body.loop(side.mate())) {
        throw Error("{} needs an edge with one loop on both sides, but edge {} lies between two.", name,
                    side.edge().index);
    }
}

void requireFutureRing(const Body& body, FaceId face, FaceId host, std::string_view name) {
    if (face == host) {
        throw Error("{} needs two different faces, but was given face {} twice.", name, face.index);
    }
    if (body.hasRings(face)) {
        throw Error("{} cannot kill face {}, which has rings.", name, face.index);
    }
}

}  // namespace

Corner mekr(Body& body, const Bridge& bridge) {
    requireEnds(body, bridge.from, bridge.to, "MEKR");
    const LoopId kept = body.loop(bridge.from);
    const LoopId ring = body.loop(bridge.to);
    if (kept == ring || body.face(kept) != body.face(ring)) {
        throw Error("MEKR needs corners of two different loops of one face.");
    }
    if (!body.isRing(ring)) {
        throw Error("MEKR must end on a ring, but loop {} is the outer loop of its face.", ring.index);
    }

    const Surgery surgery(body);
    const Corner side = surgery.addEdge(body.vertex(bridge.from), body.vertex(bridge.to), bridge.side);
    surgery.attach(side, bridge.from);
    surgery.attach(side.mate(), bridge.to);
    surgery.relabel(side, side.mate(), kept);
    surgery.side(side.mate()).loop = kept;
    if (!bridge.from.hasEdge()) {
        Loop& record = surgery.records().loops.edit(kept);
        record.corner = side;
        record.lone = {};
    }
    surgery.unlinkRing(ring);
    surgery.records().loops.remove(ring);
    logEulerStep("MEKR", body, mekr, bridge);
    return side;
}

Bridge kemr(Body& body, Corner side) {
    requireWaspEdge(body, side, "KEMR");

    const Surgery surgery(body);
    const LoopId kept = body.loop(side);
    const LoopId ring = surgery.records().loops.add({});
    surgery.linkRing(body.face(kept), ring);
    Bridge undo{.from = surgery.detach(side), .to = surgery.detach(side.mate()), .side = side.side()};
    if (undo.from.valid()) {
        surgery.records().loops.edit(kept).corner = undo.from;
    } else {
        undo.from = surgery.claimVertex(kept, body.vertex(side));
    }
    if (undo.to.valid()) {
        surgery.claimCycle(ring, undo.to);
    } else {
        undo.to = surgery.claimVertex(ring, body.head(side));
    }
    surgery.records().edges.remove(side.edge());
    logEulerStep("KEMR", body, kemr, side);
    return undo;
}

FaceId mfkrh(Body& body, const RingFace& ringFace) {
    const LoopId ring = ringFace.ring;
    requireElement(body, ring, "MFKRH");
    if (!body.isRing(ring)) {
        throw Error("MFKRH needs a ring, but loop {} is the outer loop of its face.", ring.index);
    }

    const Surgery surgery(body);
    const FaceId face = surgery.addFaceLike(body.face(ring), ringFace.color);
    surgery.unlinkRing(ring);
    surgery.setOuterLoop(face, ring);
    logEulerStep("MFKRH", body, mfkrh, ringFace);
    return face;
}

RingFace kfmrh(Body& body, FaceId face, FaceId host) {
    requireElement(body, face, "KFMRH");
    requireElement(body, host, "KFMRH");
    requireFutureRing(body, face, host, "KFMRH");

    const RingFace undo{body.outerLoop(face), body.color(face)};
    const Surgery surgery(body);
    surgery.linkRing(host, undo.ring);
    surgery.records().faces.remove(face);
    logEulerStep("KFMRH", body, kfmrh, face, host);
    return undo;
}

Corner glue(Body& body, const Bridge& bridge) {
    requireEnds(body, bridge.from, bridge.to, "GLUE");
    requireFutureRing(body, body.face(bridge.to), body.face(bridge.from), "GLUE");
    kfmrh(body, body.face(bridge.to), body.face(bridge.from));
    return mekr(body, bridge);
}

Wasp unglue(Body& body, Corner side, std::optional<Color> color) {
    requireWaspEdge(body, side, "UNGLUE");
    const Bridge bridge = kemr(body, side);
    const FaceId face = mfkrh(body, {body.loop(bridge.to), color});
    return {bridge, body.color(face)};
}

}  // namespace pinion
