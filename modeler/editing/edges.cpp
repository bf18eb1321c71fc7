#include "modeler/editing/edges.h"

#include <set>

#include <glm/trigonometric.hpp>

#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/shapes/limits.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// The vertices that the sorted `edges` connect to `start`.
std::set<VertexId> verticesJoinedTo(const Body& body, VertexId start, std::span<const EdgeId> edges) {
    std::set group{start};
    for (std::vector pending{start}; !pending.empty();) {
        const VertexId vertex = pending.back();
        pending.pop_back();
        for (const Corner side : body.corners(vertex)) {
            if (std::ranges::binary_search(edges, side.edge()) && group.insert(body.head(side)).second) {
                pending.push_back(body.head(side));
            }
        }
    }
    return group;
}

/// Draws the group into its first vertex, as far as KLVE can. The rest, which pinches the body, is left to `repair`.
void gatherVertices(Body& body, const std::set<VertexId>& group) {
    Vec3 shift(0);
    const VertexId survivor = *group.begin();
    for (const VertexId vertex : group) {
        shift += body.position(vertex) - body.position(survivor);
    }
    const Vec3 middle = body.position(survivor) + shift / static_cast<double>(group.size());
    for (const VertexId vertex : group) {
        moveVertex(body, vertex, middle);
    }
    const auto canCollapse = [&](Corner side) {
        return side.hasEdge() && group.contains(body.head(side)) &&
               std::ranges::count(body.corners(survivor), body.head(side), [&](Corner c) { return body.head(c); }) == 1;
    };
    for (bool found = true; found;) {
        const auto sides = body.corners(survivor);
        const auto side = std::ranges::find_if(sides, canCollapse);
        found = side != sides.end();
        if (found) {
            klve(body, (*side).mate());
            removeDigonsAt(body, survivor);
        }
    }
}

}  // namespace

Body splitEdges(const Body& body, std::span<const EdgeId> edges, int pieces, const Context& context) {
    const std::vector<EdgeId> chosen = chosenAmong(body, edges, "edges");
    if (pieces < 2 || static_cast<double>(chosen.size()) * pieces > shapeFaceLimit) {
        throw Error("An edge splits into at least 2 pieces, and all together into at most {}.", shapeFaceLimit);
    }
    const Body solid = solidToEdit(body, context);
    Body edited = solid;
    for (const EdgeId edge : chosen) {
        context.throwIfCancelled();
        Corner rest(edge, Side::P);
        const Vec3 from = solid.position(rest);
        const Vec3 to = solid.position(solid.head(rest));
        for (int k = 1; k < pieces; ++k) {
            rest = esplit(edited, rest, between(from, to, static_cast<double>(k) / pieces));
        }
    }
    if (std::optional<Body> result = finishRedrawing(solid, std::move(edited))) {
        return std::move(*result);
    }
    throw Error("An edge is too short to split into {} pieces.", pieces);
}

Body dissolveEdges(const Body& body, std::span<const EdgeId> edges, const Context& context) {
    const std::vector<EdgeId> chosen = chosenAmong(body, edges, "edges");
    const Body solid = solidToEdit(body, context);
    const double tolerance = toleranceOf(solid);
    if (const auto bent = std::ranges::find_if_not(chosen, [&](EdgeId edge) { return isFlat(solid, edge, tolerance); });
        bent != chosen.end()) {
        throw Error("The surface bends by {:.3g}° at this edge, so its faces cannot become one. Try Collapse.",
                    glm::degrees(turnAt(solid, *bent)));
    }
    Body result = withoutFlatEdges(solid, chosen);
    if (result.faceCount() == solid.faceCount()) {
        throw Error("These faces are too far from one plane to become one face. Dissolve fewer edges.");
    }
    return result;
}

Body collapseEdges(const Body& body, std::span<const EdgeId> edges, const Context& context) {
    const std::vector<EdgeId> chosen = chosenAmong(body, edges, "edges");
    const Body solid = solidToEdit(body, context);
    Body edited = solid;
    std::set<VertexId> done;
    for (const EdgeId edge : chosen) {
        if (!done.contains(solid.pvt(edge))) {
            std::set<VertexId> group = verticesJoinedTo(solid, solid.pvt(edge), chosen);
            gatherVertices(edited, group);
            done.merge(group);
        }
    }
    return finishOrRefuse(solid, std::move(edited),
                          "The body would fall flat or cross itself. Collapse fewer or shorter edges.", context);
}

}  // namespace pinion
