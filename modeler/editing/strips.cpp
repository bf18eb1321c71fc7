#include "modeler/editing/strips.h"

#include <map>
#include <utility>

#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"

namespace pinion {

LaidStrips layStrips(const Body& solid, std::span<const EdgeId> edges, const StripEnds& ends) {
    const double tolerance = toleranceOf(solid);
    LaidStrips laid{solid};
    std::map<EdgeId, EdgeId> twins;  // The border in PFACE, which runs the same way.
    std::vector<VertexId> vertices;
    for (const EdgeId edge : edges) {
        const Corner side(edge, Side::P);
        twins[edge] = mkfe(laid.body, {.from = side, .to = laid.body.next(side), .side = Side::N}).edge();
        vertices.insert(vertices.end(), {solid.pvt(edge), solid.nvt(edge)});
    }
    std::vector<std::pair<Corner, Corner>> heirs;  // A side, and the one of the solid that it runs along.
    for (const VertexId vertex : chosenAmong<VertexId>(solid, vertices, "vertices")) {
        std::vector<std::pair<Corner, Vec3>> fan;
        for (const Corner side : solid.corners(vertex)) {
            heirs.emplace_back(side, side);
            if (const auto twin = twins.find(side.edge()); twin != twins.end()) {
                const bool isP = side.side() == Side::P;
                heirs.emplace_back(Corner(twin->second, side.side()), side);
                fan.emplace_back(side, ends.ofBorder(side, !isP));
                fan.emplace_back(heirs.back().first, ends.ofBorder(side, isP));
            } else {
                fan.emplace_back(side, ends.ofOtherEdge(side));
            }
        }
        if (const FaceId cap = cutCorner(laid.body, fan, tolerance); cap.valid()) {
            laid.caps.push_back(cap);
        }
    }
    for (const auto& [heir, side] : heirs) {
        if (glm::dot(vectorOf(laid.body, heir), unit(vectorOf(solid, side))) < -tolerance) {
            laid.misfits.push_back(solid.position(side));
        }
    }
    return laid;
}

}  // namespace pinion
