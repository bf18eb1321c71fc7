// The operators that make or kill a vertex and an edge.

#include <algorithm>

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/surgery.h"

namespace pinion {
namespace {

/// Splits a vertex of which all corners move, or none.
Corner growSpur(Body& body, const VertexSplit& split) {
    const Surgery surgery(body);
    const Corner at = split.moved.valid() ? split.moved : split.stays;
    const VertexId old = body.vertex(at);
    const LoopId loop = body.loop(at);
    const VertexId made = surgery.records().vertices.add({.position = split.position});
    const Corner out = surgery.addEdge(made, old, split.side);
    surgery.side(out).loop = loop;
    surgery.side(out.mate()).loop = loop;
    if (split.moved.hasEdge()) {
        surgery.moveFan(at, at, made);
        surgery.records().vertices.edit(made).corner = out;
    }
    surgery.attach(out, split.moved);
    surgery.attach(out.mate(), split.stays);
    if (!at.hasEdge()) {
        Loop& record = surgery.records().loops.edit(loop);
        record.corner = out.mate();
        record.lone = {};
    }
    surgery.touchFaceOf(out);
    return out;
}

/// Splits a vertex of which some corners move and some stay.
Corner partFan(Body& body, const VertexSplit& split) {
    const Surgery surgery(body);
    const VertexId old = body.vertex(split.moved);
    const VertexId made = surgery.records().vertices.add({split.position, split.moved});
    const Corner out = surgery.addEdge(made, old, split.side);
    surgery.moveFan(split.moved, split.stays, made);
    surgery.records().vertices.edit(old).corner = split.stays;

    const auto insertAfter = [&](Corner arriving, Corner side) {
        surgery.side(side).loop = body.loop(arriving);
        surgery.wing(side, body.next(arriving));
        surgery.wing(arriving, side);
        surgery.touchFaceOf(side);
    };
    insertAfter(split.moved.mate(), out);
    insertAfter(split.stays.mate(), out.mate());
    return out;
}

Corner splitVertex(Body& body, const VertexSplit& split) {
    return split.moved.valid() && split.stays.valid() ? partFan(body, split) : growSpur(body, split);
}

/// The split that would make the edge and the vertex of `out` again. It names no corner if the edge is all its shell.
VertexSplit splitThatMakes(const Body& body, Corner out) {
    const Corner back = out.mate();
    const bool diesAsTip = body.next(back) == out;
    const bool survivorIsTip = body.next(out) == back;
    VertexSplit split{.position = body.position(out), .side = out.side()};
    if (!diesAsTip) {
        split.moved = survivorIsTip ? body.next(back) : body.nextAtVertex(out);
    }
    if (!survivorIsTip) {
        split.stays = diesAsTip ? body.next(out) : body.nextAtVertex(back);
    }
    return split;
}

VertexSplit collapseEdge(Body& body, Corner out, std::string_view name) {
    const VertexId dying = body.vertex(out);
    const VertexId survivor = body.head(out);
    for (const Corner c : body.fanFrom(out)) {
        if (c != out && body.head(c) == survivor) {
            throw Error("{} would leave edge {} joining vertex {} to itself.", name, c.edge().index, survivor.index);
        }
    }

    VertexSplit undo = splitThatMakes(body, out);
    const Surgery surgery(body);
    surgery.moveFan(out, out, survivor);
    surgery.touchFaceOf(out.mate());
    if (undo.moved.valid() || undo.stays.valid()) {
        for (const Corner side : {out, out.mate()}) {
            const Corner following = body.next(side);
            surgery.wing(body.previous(side), following);
            if (const LoopId loop = body.loop(side); body.corner(loop) == side) {
                surgery.records().loops.edit(loop).corner = following;
            }
        }
        surgery.records().vertices.edit(survivor).corner = undo.stays.valid() ? undo.stays : undo.moved;
    } else {
        undo.stays = surgery.claimVertex(body.loop(out), survivor);
    }
    surgery.records().edges.remove(out.edge());
    surgery.records().vertices.remove(dying);
    return undo;
}

}  // namespace

Corner mkev(Body& body, Corner at, const Vec3& position) {
    requireElement(body, at, "MKEV");
    requirePosition(position, "MKEV");
    const Corner tip = growSpur(body, {.stays = at, .position = position});
    logEulerStep("MKEV", body, mkev, at, position);
    return tip;
}

Corner esplit(Body& body, Corner side, const Vec3& position) {
    requireSide(body, side, "ESPLIT");
    requirePosition(position, "ESPLIT");
    const Corner moved = side.mate();
    const Corner stays = body.nextAtVertex(moved);
    const Corner onward = splitVertex(body, {moved, stays == moved ? Corner{} : stays, position, side.side()});
    logEulerStep("ESPLIT", body, esplit, side, position);
    return onward;
}

Corner vsplit(Body& body, const VertexSplit& split) {
    requireElement(body, split.moved.valid() ? split.moved : split.stays, "VSPLIT");
    requirePosition(split.position, "VSPLIT");
    if (split.moved.valid() && split.stays.valid()) {
        requireElement(body, split.stays, "VSPLIT");
        if (split.moved == split.stays || body.vertex(split.moved) != body.vertex(split.stays)) {
            throw Error("VSPLIT needs two different corners of one vertex.");
        }
    }
    const Corner out = splitVertex(body, split);
    logEulerStep(split.moved.valid() ? "VSPLIT" : "MKEV", body, vsplit, split);
    return out;
}

VertexSplit klev(Body& body, Corner corner) {
    requireSide(body, corner, "KLEV");
    if (body.nextAtVertex(body.nextAtVertex(corner)) != corner) {
        throw Error("KLEV needs a vertex with one or two edges, but vertex {} has {}.", body.vertex(corner).index,
                    std::ranges::distance(body.fanFrom(corner)));
    }
    const VertexSplit undo = collapseEdge(body, corner, "KLEV");
    logEulerStep("KLEV", body, klev, corner);
    return undo;
}

VertexSplit klve(Body& body, Corner corner) {
    requireSide(body, corner, "KLVE");
    const VertexSplit undo = collapseEdge(body, corner, "KLVE");
    logEulerStep("KLVE", body, klve, corner);
    return undo;
}

}  // namespace pinion
