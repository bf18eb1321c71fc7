#include "app/commands/euler_operators.h"

#include <cctype>

#include "modeler/analysis/figure.h"
#include "modeler/editing/by_hand.h"

namespace pinion {
namespace {

// From the selection to ids, and back

template <class Key>
Key chosenId(const EulerInput& input, std::size_t place = 0) {
    return {input.chosen.indices.at(place)};
}

std::vector<EdgeId> chosenEdges(const EulerInput& input) {
    std::vector<EdgeId> edges;
    std::ranges::transform(input.chosen.indices, std::back_inserter(edges), [](Index index) { return EdgeId{index}; });
    return edges;
}

std::vector<Corner> chosenCorners(const Body& body, const EulerInput& input) {
    const auto listed = [](auto corners) { return std::vector(corners.begin(), corners.end()); };
    if (input.chosen.kind == ElementKind::Edge) {
        return {{chosenId<EdgeId>(input), Side::P}, {chosenId<EdgeId>(input), Side::N}};
    }
    return input.chosen.kind == ElementKind::Face ? listed(body.corners(chosenId<FaceId>(input)))
                                                  : listed(body.corners(chosenId<VertexId>(input)));
}

template <class Way>
Way chosenWay(const std::vector<Way>& ways, const EulerInput& input) {
    if (std::cmp_greater(input.choice, ways.size())) {
        throw Error("There is no choice {}: the last is {}.", input.choice, ways.size());
    }
    return ways[input.choice - 1];
}

ElementList selecting(VertexId vertex) {
    return {ElementKind::Vertex, {vertex.index}};
}

ElementList selecting(EdgeId edge) {
    return {ElementKind::Edge, {edge.index}};
}

ElementList selecting(FaceId face) {
    return {ElementKind::Face, {face.index}};
}

// Where new vertices go

Vec3 centerOfChosen(const Body& body, const EulerInput& input) {
    return Figure::of(body, input.chosen.kind, input.chosen.indices.front()).center;
}

Corner cornerForSpur(const Body& body, const EulerInput& input) {
    const Vec3 click = input.click.value_or(body.position(body.corner(chosenId<FaceId>(input))));
    return std::ranges::min(chosenCorners(body, input), {},
                            [&](Corner c) { return squaredLength(body.position(c) - click); });
}

Vec3 placeBesideVertex(const Body& body, const EulerInput& input) {
    return freePlaceBeside(body, chosenId<VertexId>(input));
}

Vec3 placeInFace(const Body& body, const EulerInput& input) {
    const Corner corner = cornerForSpur(body, input);
    const Vec3 center = centerOfChosen(body, input);
    return center == body.position(corner) ? freePlaceBeside(body, body.vertex(corner))
                                           : between(body.position(corner), center, 0.5);
}

Vec3 placeAmongMovedEdges(const Body& body, const EulerInput& input) {
    const std::vector<EdgeId> edges = chosenEdges(input);
    const VertexId old = body.vertex(splitMoving(body, edges, {}).moved);
    Vec3 sum(0);
    for (const EdgeId edge : edges) {
        sum += body.position(body.other(edge, old));
    }
    return between(body.position(old), sum / static_cast<double>(edges.size()), 0.5);
}

// The edits

ElementList growAt(Body& body, Corner corner, const Vec3& position) {
    if (body.position(corner) == position) {
        throw Error("The new vertex would lie on the old one. Give it another position.");
    }
    return selecting(body.vertex(mkev(body, corner, position)));
}

ElementList editMkev(Body& body, const EulerInput& input) {
    const Corner corner = chosenWay(cornersToward(body, chosenId<VertexId>(input), input.position), input);
    return growAt(body, corner, input.position);
}

ElementList editSpur(Body& body, const EulerInput& input) {
    return growAt(body, cornerForSpur(body, input), input.position);
}

ElementList editKlev(Body& body, const EulerInput& input) {
    const Corner corner = body.corner(chosenId<VertexId>(input));
    if (!corner.hasEdge()) {
        throw Error("This vertex has no edge, so it is KLBFEV that kills it.");
    }
    const VertexId survivor = body.head(corner);
    klev(body, corner);
    return selecting(survivor);
}

ElementList editEsplit(Body& body, const EulerInput& input) {
    return selecting(body.vertex(esplit(body, {chosenId<EdgeId>(input), Side::P}, input.position)));
}

ElementList editVsplit(Body& body, const EulerInput& input) {
    return selecting(body.vertex(vsplit(body, splitMoving(body, chosenEdges(input), input.position))));
}

ElementList editKlve(Body& body, const EulerInput& input) {
    const VertexId survivor = body.pvt(chosenId<EdgeId>(input));
    klve(body, {chosenId<EdgeId>(input), Side::N});
    return selecting(survivor);
}

/// The second vertex stays selected, so that the next edge can go on from there.
ElementList editMkfe(Body& body, const EulerInput& input) {
    mkfe(body, chosenWay(chordsBetween(body, chosenId<VertexId>(input), chosenId<VertexId>(input, 1)), input));
    return selecting(chosenId<VertexId>(input, 1));
}

ElementList editKlfe(Body& body, const EulerInput& input) {
    const Corner usual(chosenId<EdgeId>(input), Side::N);
    klfe(body, body.isRing(body.loop(usual)) ? usual.mate() : usual);
    return {ElementKind::Edge};
}

ElementList editMekr(Body& body, const EulerInput& input) {
    return selecting(mekr(body, bridgeToRing(body, chosenId<VertexId>(input), chosenId<VertexId>(input, 1))).edge());
}

ElementList editKemr(Body& body, const EulerInput& input) {
    return selecting(body.vertex(kemr(body, sideTowardRing(body, chosenId<EdgeId>(input))).to));
}

ElementList editMfkrh(Body& body, const EulerInput& input) {
    for (const Corner corner : chosenCorners(body, input)) {
        if (body.isRing(body.loop(corner))) {
            return selecting(mfkrh(body, {body.loop(corner)}));
        }
    }
    throw Error("MFKRH needs a ring, such as the rim of a hole, and there is none here.");
}

ElementList editKfmrh(Body& body, const EulerInput& input) {
    const auto [ring, host] = std::ranges::minmax({chosenId<FaceId>(input), chosenId<FaceId>(input, 1)}, {},
                                                  [&](FaceId face) { return body.fittedPlane(face).area; });
    kfmrh(body, ring, host);
    return selecting(host);
}

ElementList editGlue(Body& body, const EulerInput& input) {
    ElementList seam{ElementKind::Edge};
    const FacePair faces = nearestPairing(body, chosenId<FaceId>(input), chosenId<FaceId>(input, 1));
    for (const Corner side : glue(body, faces).path) {
        seam.indices.push_back(side.edge().index);
    }
    return seam;
}

ElementList editUnglue(Body& body, const EulerInput& input) {
    const FacePair caps = unglue(body, seamAlong(body, chosenEdges(input)));
    return {ElementKind::Face, {body.face(caps.first).index, body.face(caps.second).index}};
}

ElementList editGluee(Body& body, const EulerInput& input) {
    const Bridge bridge = bridgeBetweenFaces(body, chosenId<VertexId>(input), chosenId<VertexId>(input, 1));
    return selecting(glue(body, bridge).edge());
}

ElementList editUngluee(Body& body, const EulerInput& input) {
    const Bridge ends = unglue(body, sideTowardRing(body, chosenId<EdgeId>(input))).bridge;
    return {ElementKind::Vertex, {body.vertex(ends.from).index, body.vertex(ends.to).index}};
}

ElementList editKlbfev(Body& body, const EulerInput& input) {
    klbfev(body, body.face(chosenCorners(body, input).front()));
    return {input.chosen.kind};
}

ElementList editInvert(Body& body, const EulerInput& input) {
    for (const EdgeId edge : chosenEdges(input)) {
        invert(body, edge);
    }
    return input.chosen;
}

// Declarations

constexpr std::size_t anyNumber = SIZE_MAX;

std::vector<EulerOperator> shellAndVertexOperators() {
    using enum ElementKind;
    return {
        {"MKBFV", "Make Body", "+V +F +S", "Starts a new part from a single vertex."},
        {"KLBFEV",
         "Kill Shell",
         "−S",
         "Kills a whole shell, with all its faces, edges and vertices.",
         {{Vertex, Edge, Face}, 1, 1, "a vertex, edge or face of a shell"},
         editKlbfev},
        {"MKCOPY", "Copy Shells", "+S", "Copies the second part's shells into the first.", {{Body}, 2, 2, "two parts"}},
        {"MKEV",
         "Make Edge, Vertex",
         "+V +E",
         "Grows an edge from a vertex to a new one.",
         {{Vertex}, 1, 1, "one vertex"},
         editMkev,
         placeBesideVertex,
         true},
        {"KLEV",
         "Kill Edge, Vertex",
         "−V −E",
         "Kills a vertex of one or two edges, and one edge.",
         {{Vertex}, 1, 1, "a vertex of one or two edges"},
         editKlev},
        {"SPUR",
         "Grow into Face",
         "+V +E",
         "MKEV into a face, from its corner that is nearest to where you clicked.",
         {{Face}, 1, 1, "one face"},
         editSpur,
         placeInFace},
        {"VSPLIT",
         "Split Vertex",
         "+V +E",
         "Moves some of a vertex's edges to a new vertex.",
         {{Edge}, 2, anyNumber, "two or more neighbouring edges of one vertex"},
         editVsplit,
         placeAmongMovedEdges},
        {"KLVE",
         "Kill Vertex, Edge",
         "−V −E",
         "Collapses an edge: its NVT dies, and its PVT stays.",
         {{Edge}, 1, 1, "one edge"},
         editKlve},
        {"ESPLIT",
         "Put Vertex in Edge",
         "+V +E",
         "Puts a new vertex in an edge.",
         {{Edge}, 1, 1, "one edge"},
         editEsplit,
         centerOfChosen},
    };
}

std::vector<EulerOperator> faceAndRingOperators() {
    using enum ElementKind;
    return {
        {"MKFE",
         "Make Face, Edge",
         "+E +F",
         "Joins two vertices of a face, which becomes two.",
         {{Vertex}, 2, 2, "two vertices of one face"},
         editMkfe,
         nullptr,
         true},
        {"KLFE",
         "Kill Face, Edge",
         "−E −F",
         "Kills an edge, so that its two faces become one.",
         {{Edge}, 1, 1, "one edge"},
         editKlfe},
        {"INVERT",
         "Reverse Edge",
         "P ↔ N",
         "Swaps an edge's ends, faces and wings. The surface stays as it is.",
         {{Edge}, 1, anyNumber, "an edge"},
         editInvert},
        {"MEKR",
         "Make Edge, Kill Ring",
         "+E −R",
         "Joins a ring to another loop of its face.",
         {{Vertex}, 2, 2, "two vertices on different loops of one face"},
         editMekr},
        {"KEMR",
         "Kill Edge, Make Ring",
         "−E +R",
         "Kills an edge that has one loop on both sides.",
         {{Edge}, 1, 1, "an edge with one loop on both sides"},
         editKemr},
        {"EVERT", "Turn Inside Out", "in ↔ out", "Swaps a part's inside and outside.", {{Body}, 1, 1, "one part"}},
    };
}

std::vector<EulerOperator> handleOperators() {
    using enum ElementKind;
    return {
        {"MFKRH",
         "Ring to Face",
         "+F −R −H",
         "Makes a face of a ring. If that parts the surface, it makes a shell instead of killing a handle.",
         {{Edge, Vertex, Face}, 1, 1, "an edge or a vertex of a ring"},
         editMfkrh},
        {"KFMRH",
         "Face to Ring",
         "−F +R +H",
         "Makes the smaller face a ring of the larger. Between two shells, it kills one instead of making a handle.",
         {{Face}, 2, 2, "two faces of one part"},
         editKfmrh},
        {"GLUEE",
         "Make Wasp Edge",
         "+E −F +H",
         "Makes one face of two, joined by an edge. Between two shells, it kills one instead of making a handle.",
         {{Vertex}, 2, 2, "two vertices on different faces of one part"},
         editGluee},
        {"UNGLUE",
         "Part Along Path",
         "+nV +nE +2F",
         "Parts the surface along a closed path of n edges, which makes a shell or kills a handle.",
         {{Edge}, 2, anyNumber, "a closed path of edges"},
         editUnglue},
        {"GLUE",
         "Join Two Faces",
         "−nV −nE −2F",
         "Joins two faces of n edges each, which kills a shell or makes a handle.",
         {{Face}, 2, 2, "two faces of one part, with equally many edges"},
         editGlue},
        {"UNGLUEE",
         "Kill Wasp Edge",
         "−E +F −H",
         "Kills an edge that has one loop on both sides, and makes a face. It kills a handle or makes a shell.",
         {{Edge}, 1, 1, "an edge with one loop on both sides"},
         editUngluee},
    };
}

}  // namespace

std::string EulerOperator::id() const {
    std::string lower(name);
    std::ranges::transform(lower, lower.begin(), [](char letter) { return static_cast<char>(std::tolower(letter)); });
    return lower;
}

std::string EulerOperator::fullTitle() const {
    return fmt::format("{}: {}", name, title);
}

std::span<const EulerOperator> eulerOperators() {
    static const std::vector<EulerOperator> all = [] {
        std::vector<EulerOperator> gathered;
        for (const auto family : {shellAndVertexOperators, faceAndRingOperators, handleOperators}) {
            std::ranges::move(family(), std::back_inserter(gathered));
        }
        return gathered;
    }();
    return all;
}

const EulerOperator* eulerOperatorNamed(std::string_view name) {
    const auto found = std::ranges::find(eulerOperators(), name, &EulerOperator::name);
    return found == eulerOperators().end() ? nullptr : &*found;
}

}  // namespace pinion
