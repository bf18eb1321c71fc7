// The operators that turn a body or an edge round.

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/wiring.h"

namespace pinion {

void evert(Body& body) {
    const Wiring wiring(body);
    Records& records = wiring.records();
    for (const EdgeId e : body.edges()) {
        const EdgeSide p = records.edges[e][0];
        const EdgeSide n = records.edges[e][1];
        records.edges.edit(e) = {{EdgeSide{p.vertex, n.loop, n.ccw.mate(), n.cw.mate()},
                                  EdgeSide{n.vertex, p.loop, p.ccw.mate(), p.cw.mate()}}};
    }
    for (const LoopId l : body.loops()) {
        if (const Corner corner = body.corner(l); corner.hasEdge()) {
            records.loops.edit(l).corner = corner.mate();
        }
    }
    for (const FaceId f : body.faces()) {
        FittedPlane& plane = wiring.touch(f).plane;
        plane = plane.flipped();
    }
    records.everted = !records.everted;
    logEulerStep("EVERT", body, evert);
}

void invert(Body& body, EdgeId edge) {
    requireElement(body, edge, "INVERT");
    const Wiring wiring(body);
    Records& records = wiring.records();
    const auto renamed = [edge](Corner c) { return c.edge() == edge ? c.mate() : c; };
    const auto rename = [&](Corner& c) { c = renamed(c); };

    const EdgeSide p = records.edges[edge][0];
    const EdgeSide n = records.edges[edge][1];
    records.edges.edit(edge) = {{n, p}};
    for (const auto& [old, side] : {std::pair{p, Corner(edge, Side::N)}, std::pair{n, Corner(edge, Side::P)}}) {
        wiring.wing(renamed(old.cw), side);
        wiring.wing(side, renamed(old.ccw));
        rename(records.vertices.edit(old.vertex).corner);
        wiring.touch(body.face(old.loop));
    }
    rename(records.loops.edit(p.loop).corner);
    if (n.loop != p.loop) {
        rename(records.loops.edit(n.loop).corner);
    }
    logEulerStep("INVERT", body, invert, edge);
}

}  // namespace pinion
