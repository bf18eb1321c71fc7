#include "modeler/editing/vertices.h"

#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// False in a flat place and on a straight edge.
bool isTrueCorner(const Body& solid, VertexId vertex) {
    const double tolerance = toleranceOf(solid);
    return std::ranges::count_if(solid.corners(vertex), [&](Corner c) { return !isFlat(solid, c.edge(), tolerance); }) >
           2;
}

/// Where a truncation meets each edge. If more than three form a point, it is kept to one plane.
std::vector<std::pair<Corner, Vec3>> truncatedFan(const Body& solid, VertexId vertex, double distance) {
    std::vector<std::pair<Corner, Vec3>> fan;
    for (const Corner side : solid.corners(vertex)) {
        fan.emplace_back(side, unit(vectorOf(solid, side)));
    }
    Vec3 across(0);
    Vec3 sum(0);
    for (const Index k : indicesOf(fan)) {
        across += glm::cross(fan[k].second, fan[(k + 1) % fan.size()].second);
        sum += fan[k].second;
    }
    const double meanDrop = glm::dot(sum, across) / sizeOf(fan);
    const auto stretchOf = [&](const Vec3& direction) { return meanDrop / glm::dot(direction, across); };
    const bool isPoint = fan.size() > 3 && std::ranges::all_of(fan | std::views::values, [&](const Vec3& direction) {
                             return stretchOf(direction) > 0.5 && stretchOf(direction) < 2;
                         });
    for (Vec3& end : fan | std::views::values) {
        end = solid.position(vertex) + distance * (isPoint ? stretchOf(end) : 1) * end;
    }
    return fan;
}

std::optional<Body> truncated(const Body& solid, std::span<const VertexId> vertices, double distance) {
    const double tolerance = toleranceOf(solid);
    Body edited = solid;
    for (const VertexId vertex : vertices) {
        cutCorner(edited, truncatedFan(solid, vertex, distance), tolerance);
        if (std::ranges::any_of(solid.corners(vertex), [&](Corner side) {
                return glm::dot(vectorOf(edited, side), unit(vectorOf(solid, side))) < -tolerance;
            })) {
            return std::nullopt;
        }
    }
    return edited;
}

/// Puts one face in the place of the vertex and of the triangles between its edges.
void removeCorner(Body& body, VertexId vertex) {
    const std::vector spokes(body.corners(vertex).begin(), body.corners(vertex).end());
    const VertexId neighbor = body.head(spokes.front());
    if (spokes.size() > 2) {
        for (const Corner spoke : spokes) {
            const Chord chord{body.previous(spoke), body.next(spoke)};
            const bool isWholeFace = body.next(chord.to) == chord.from && !body.isRing(body.loop(spoke));
            if (!isWholeFace && body.vertex(chord.from) != body.vertex(chord.to)) {
                mkfe(body, chord);
            }
        }
        for (const Corner spoke : spokes | std::views::drop(1)) {
            klfe(body, spoke);
        }
    }
    klev(body, spokes.front());
    removeDigonsAt(body, neighbor);
}

}  // namespace

Body truncateVertices(const Body& body, std::span<const VertexId> vertices, double distance, const Context& context) {
    std::vector<VertexId> chosen = chosenAmong(body, vertices, "vertices");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, distance, "A truncation");
    std::erase_if(chosen, [&](VertexId vertex) { return !isTrueCorner(solid, vertex); });
    if (chosen.empty()) {
        throw Error("There is no corner to cut off in a flat place or on a straight edge.");
    }
    return cutToFit(
        solid, distance, "A truncation", [&](double depth) { return truncated(solid, chosen, depth); }, context);
}

Body removeVertices(const Body& body, std::span<const VertexId> vertices, const Context& context) {
    constexpr auto refusal = "Without these vertices the body would fall flat or cross itself. Try Truncate.";
    const std::vector<VertexId> chosen = chosenAmong(body, vertices, "vertices");
    const Body solid = solidToEdit(body, context);
    std::vector<EdgeId> needless;
    for (const VertexId vertex : chosen) {
        if (!isTrueCorner(solid, vertex) && std::ranges::distance(solid.corners(vertex)) > 2) {
            std::ranges::copy(solid.edges(vertex), std::back_inserter(needless));
        }
    }
    Body edited = needless.empty() ? solid : withoutFlatEdges(solid, chosenAmong<EdgeId>(solid, needless, "edges"));
    try {
        for (const VertexId vertex : chosen) {
            if (edited.contains(vertex)) {
                removeCorner(edited, vertex);
            }
        }
    } catch (const Error&) {
        throw Error("{}", refusal);  // An operator has found too little left to work on.
    }
    return finishOrRefuse(solid, std::move(edited), refusal, context);
}

}  // namespace pinion
