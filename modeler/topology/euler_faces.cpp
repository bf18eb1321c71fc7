// The operators that make or kill a face and an edge.

#include <algorithm>

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/surgery.h"

namespace pinion {
namespace {

/// The rings that a chord hands to the new face, sorted.
std::vector<LoopId> handedRings(const Body& body, const Chord& chord) {
    const LoopId divided = body.loop(chord.from);
    for (const LoopId ring : chord.rings) {
        requireElement(body, ring, "MKFE");
        if (ring == divided || body.face(ring) != body.face(divided) || !body.isRing(ring)) {
            throw Error("MKFE can move only the other rings of face {}, and loop {} is not one.",
                        body.face(divided).index, ring.index);
        }
    }
    std::vector<LoopId> rings = chord.rings;
    std::ranges::sort(rings);
    if (const auto repeated = std::ranges::adjacent_find(rings); repeated != rings.end()) {
        throw Error("MKFE was given ring {} twice.", repeated->index);
    }
    return rings;
}

/// Moves the sorted `rings` in one pass down the list of `from`.
void handOverRings(const Surgery& surgery, std::span<const LoopId> rings, FaceId from, FaceId to) {
    auto& loops = surgery.records().loops;
    LoopId before = surgery.records().faces[from].loop;
    for (std::size_t left = rings.size(); left > 0;) {
        const LoopId ring = loops[before].next;
        if (std::ranges::binary_search(rings, ring)) {
            const LoopId following = loops[ring].next;
            loops.edit(before).next = following;
            surgery.linkRing(to, ring);
            --left;
        } else {
            before = ring;
        }
    }
}

}  // namespace

Corner mkfe(Body& body, const Chord& chord) {
    requireEnds(body, chord.from, chord.to, "MKFE");
    const LoopId oldLoop = body.loop(chord.from);
    if (body.loop(chord.to) != oldLoop) {
        throw Error("MKFE needs two corners of one loop, but was given loops {} and {}.", oldLoop.index,
                    body.loop(chord.to).index);
    }
    const std::vector<LoopId> rings = handedRings(body, chord);

    const Surgery surgery(body);
    const FaceId oldFace = body.face(oldLoop);
    const Corner side = surgery.addEdge(body.vertex(chord.to), body.vertex(chord.from), chord.side);
    surgery.attach(side, chord.to);
    surgery.attach(side.mate(), chord.from);
    surgery.side(side.mate()).loop = oldLoop;
    surgery.touch(oldFace);

    const FaceId face = surgery.addFaceLike(oldFace, chord.color);
    const LoopId loop = surgery.records().loops.add({});
    surgery.setOuterLoop(face, loop);
    surgery.claimCycle(loop, side);
    if (body.loop(body.corner(oldLoop)) != oldLoop) {
        surgery.records().loops.edit(oldLoop).corner = side.mate();
    }
    handOverRings(surgery, rings, oldFace, face);
    logEulerStep("MKFE", body, mkfe, chord);
    return side;
}

Chord klfe(Body& body, Corner side) {
    requireSide(body, side, "KLFE");
    const LoopId dyingLoop = body.loop(side);
    const LoopId keptLoop = body.loop(side.mate());
    const FaceId dying = body.face(dyingLoop);
    const FaceId kept = body.face(keptLoop);
    if (dying == kept) {
        throw Error("KLFE needs an edge between two faces, but edge {} has face {} on both sides.", side.edge().index,
                    kept.index);
    }
    if (body.isRing(dyingLoop)) {
        throw Error("KLFE needs a side on the outer loop of face {}, not on a ring.", dying.index);
    }
    Chord undo{body.next(side), body.next(side.mate()), side.side(), body.color(dying)};
    for (const LoopId loop : body.loops(dying)) {
        if (loop != dyingLoop) {
            undo.rings.push_back(loop);
        }
    }

    const Surgery surgery(body);
    surgery.relabel(undo.from, side, keptLoop);
    surgery.detach(side);
    surgery.detach(side.mate());
    if (body.corner(keptLoop) == side.mate()) {
        surgery.records().loops.edit(keptLoop).corner = undo.to;
    }
    for (const LoopId ring : undo.rings) {
        surgery.linkRing(kept, ring);
    }
    surgery.touch(kept);
    surgery.records().edges.remove(side.edge());
    surgery.records().loops.remove(dyingLoop);
    surgery.records().faces.remove(dying);
    logEulerStep("KLFE", body, klfe, side);
    return undo;
}

}  // namespace pinion
