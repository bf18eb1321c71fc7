#include "modeler/boolean/patch/transplant.h"

#include <cstddef>

#include "modeler/topology/wiring.h"

namespace pinion {

bool Transplant::suits(const Body& part) {
    const auto isHalfFull = [](const auto& pool) {
        std::size_t slots = 0;
        for (Index block = 0; block < pool.blockCount(); ++block) {
            slots += pool.sizeOfBlock(block) > 0 ? poolBlockSize : 0;
        }
        return slots <= std::size_t{2} * pool.size();
    };
    const Records& records = part.records();
    return isHalfFull(records.faces) && isHalfFull(records.loops) && isHalfFull(records.edges) &&
           isHalfFull(records.vertices);
}

Transplant::Transplant(const Body& part, bool reversed, Body& result)
    : facePlaces_(result.records().faces.placesFor(part.records().faces)),
      loopPlaces_(result.records().loops.placesFor(part.records().loops)),
      edgePlaces_(result.records().edges.placesFor(part.records().edges)),
      vertexPlaces_(result.records().vertices.placesFor(part.records().vertices)) {
    const auto copySide = [&](const EdgeSide& side, const EdgeSide& mate) -> EdgeSide {
        return {copyIn(vertexPlaces_, reversed ? mate.vertex : side.vertex), copyIn(loopPlaces_, side.loop),
                copyOf(reversed ? side.ccw : side.cw), copyOf(reversed ? side.cw : side.ccw)};
    };
    Records& records = Wiring(result).records();
    records.faces.appendBlocksOf(part.records().faces, [&](const Face& face) -> Face {
        return {copyIn(loopPlaces_, face.loop), face.color, reversed ? face.plane.flipped() : face.plane};
    });
    records.loops.appendBlocksOf(part.records().loops, [&](const Loop& loop) -> Loop {
        return {copyIn(facePlaces_, loop.face), copyOf(loop.corner),
                loop.next.valid() ? copyIn(loopPlaces_, loop.next) : LoopId{}};
    });
    records.edges.appendBlocksOf(part.records().edges, [&](const Edge& edge) -> Edge {
        return {{copySide(edge[0], edge[1]), copySide(edge[1], edge[0])}};
    });
    records.vertices.appendBlocksOf(part.records().vertices, [&](const Vertex& vertex) -> Vertex {
        return {vertex.position, copyOf(reversed ? vertex.corner.mate() : vertex.corner)};
    });
}

}  // namespace pinion
