// GLUE and UNGLUE along a closed path of edges.

#include <algorithm>

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/surgery.h"

namespace pinion {
namespace {

/// An id that `idOf` gives for two of the sides, or none.
template <class IdOf>
auto repeatedAmong(std::span<const Corner> sides, IdOf idOf) {
    using Found = decltype(idOf(Corner{}));
    std::vector<Found> ids(sides.size());
    std::ranges::transform(sides, ids.begin(), idOf);
    std::ranges::sort(ids);
    const auto repeated = std::ranges::adjacent_find(ids);
    return repeated == ids.end() ? Found{} : *repeated;
}

void requireNoRepeats(const Body& body, std::span<const Corner> sides, std::string_view need) {
    if (const VertexId v = repeatedAmong(sides, [&](Corner c) { return body.vertex(c); }); v.valid()) {
        throw Error("{} no vertex twice, but vertex {} is repeated.", need, v.index);
    }
    if (const EdgeId e = repeatedAmong(sides, [](Corner c) { return c.edge(); }); e.valid()) {
        throw Error("{} no edge twice, but edge {} is repeated.", need, e.index);
    }
}

/// The sides of the first face, and in step with them those that lie across the second face's edges.
struct Rims {
    std::vector<Corner> kept;
    std::vector<Corner> dying;
};

Rims matchRims(const Body& body, const FacePair& faces) {
    for (const Corner side : {faces.first, faces.second}) {
        requireSide(body, side, "GLUE");
        if (body.hasRings(body.face(side))) {
            throw Error("GLUE cannot kill face {}, which has rings.", body.face(side).index);
        }
    }
    if (body.face(faces.first) == body.face(faces.second)) {
        throw Error("GLUE needs two different faces, but was given face {} twice.", body.face(faces.first).index);
    }
    Rims rims;
    std::ranges::copy(body.cornersFrom(faces.first), std::back_inserter(rims.kept));
    for (const Corner c : body.cornersFrom(body.next(faces.second))) {
        rims.dying.push_back(c.mate());
    }
    std::ranges::reverse(rims.dying);
    if (rims.kept.size() != rims.dying.size()) {
        throw Error("GLUE needs faces with equally many edges, not {} and {}.", rims.kept.size(), rims.dying.size());
    }

    std::vector<Corner> both = rims.kept;
    both.insert(both.end(), rims.dying.begin(), rims.dying.end());
    requireNoRepeats(body, both, "GLUE needs two faces that between them have");
    for (const Index i : indicesOf(rims.kept)) {
        for (const Corner c : body.fanFrom(rims.dying[i])) {
            if (body.head(c) == body.vertex(rims.kept[i])) {
                throw Error("GLUE would leave edge {} joining vertex {} to itself.", c.edge().index,
                            body.head(c).index);
            }
        }
    }
    return rims;
}

void requireSeam(const Body& body, const Seam& seam) {
    const std::size_t length = seam.path.size();
    if (length < 2) {
        throw Error("UNGLUE needs a path of at least two sides.");
    }
    if ((!seam.positions.empty() && seam.positions.size() != length) ||
        (!seam.sides.empty() && seam.sides.size() != length)) {
        throw Error("UNGLUE needs as many positions and sides as the path is long, or none.");
    }
    for (const Corner side : seam.path) {
        requireSide(body, side, "UNGLUE");
    }
    for (const Vec3& position : seam.positions) {
        requirePosition(position, "UNGLUE");
    }
    for (const Index i : indicesOf(seam.path)) {
        if (const VertexId end = body.head(seam.path[i]); end != body.vertex(seam.path[(i + 1) % length])) {
            throw Error("UNGLUE needs a closed path, but this one breaks off at vertex {}.", end.index);
        }
    }
    requireNoRepeats(body, seam.path, "UNGLUE needs a path that has");
}

/// Puts `substitute` where `side` is in its loop.
void substituteSide(const Surgery& surgery, const Body& body, Corner side, Corner substitute) {
    const LoopId loop = body.loop(side);
    surgery.side(substitute).loop = loop;
    surgery.wing(body.previous(side), substitute);
    surgery.wing(substitute, body.next(side));
    if (body.corner(loop) == side) {
        surgery.records().loops.edit(loop).corner = substitute;
    }
    surgery.touchFaceOf(substitute);
}

/// Makes a face of the cycle of sides through `first`.
void capRim(const Surgery& surgery, const Body& body, Corner first, Color color) {
    const FaceId face = surgery.records().faces.add({.color = color});
    const LoopId loop = surgery.records().loops.add({});
    surgery.setOuterLoop(face, loop);
    surgery.claimCycle(loop, first);
    const FittedPlane plane = body.fittedPlane(face);
    surgery.touch(face).plane = plane;
}

}  // namespace

Seam glue(Body& body, const FacePair& faces) {
    const Rims rims = matchRims(body, faces);
    Seam undo{.path = rims.kept,
              .firstColor = body.color(body.face(faces.first)),
              .secondColor = body.color(body.face(faces.second))};
    std::vector<VertexId> dyingVertices;
    for (const Corner side : rims.dying) {
        dyingVertices.push_back(body.vertex(side));
        undo.positions.push_back(body.position(side));
        undo.sides.push_back(side.side());
    }
    const std::array dyingLoops{body.loop(faces.second), body.loop(faces.first)};

    const Surgery surgery(body);
    Records& records = surgery.records();
    for (const Index i : indicesOf(rims.kept)) {
        surgery.moveFan(rims.dying[i], rims.dying[i], body.vertex(rims.kept[i]));
    }
    for (const Index i : indicesOf(rims.kept)) {
        substituteSide(surgery, body, rims.dying[i], rims.kept[i]);
    }
    // The reverse of the order in which UNGLUE makes them.
    for (const Index i : indicesOf(rims.kept) | std::views::reverse) {
        records.edges.remove(rims.dying[i].edge());
        records.vertices.remove(dyingVertices[i]);
    }
    for (const LoopId loop : dyingLoops) {
        records.faces.remove(body.face(loop));
        records.loops.remove(loop);
    }
    logEulerStep("GLUE", body, static_cast<Seam (*)(Body&, const FacePair&)>(glue), faces);
    return undo;
}

FacePair unglue(Body& body, const Seam& seam) {
    requireSeam(body, seam);
    const std::vector<Corner>& path = seam.path;
    const Index length = sizeOf(path);
    const Color firstColor = seam.firstColor.value_or(body.color(body.face(path[0].mate())));
    const Color secondColor = seam.secondColor.value_or(body.color(body.face(path[0])));

    const Surgery surgery(body);
    auto& vertices = surgery.records().vertices;
    std::vector<VertexId> twins(length);
    for (const Index i : indicesOf(path)) {
        twins[i] = vertices.add({.position = seam.positions.empty() ? body.position(path[i]) : seam.positions[i]});
    }
    std::vector<Corner> copies(length);
    for (const Index i : indicesOf(path)) {
        const VertexId original = body.vertex(path[i]);
        copies[i] = surgery.addEdge(twins[i], twins[(i + 1) % length], seam.sides.empty() ? Side::P : seam.sides[i]);
        surgery.moveFan(path[i], path[(i + length - 1) % length].mate(), twins[i]);
        surgery.side(path[i]).vertex = original;
        vertices.edit(original).corner = path[i];
        vertices.edit(twins[i]).corner = copies[i];
    }
    for (const Index i : indicesOf(path)) {
        substituteSide(surgery, body, path[i], copies[i]);
    }
    for (const Index i : indicesOf(path)) {
        surgery.wing(path[i], path[(i + 1) % length]);
        surgery.wing(copies[(i + 1) % length].mate(), copies[i].mate());
    }
    const FacePair caps{path[0], copies[0].mate()};
    capRim(surgery, body, caps.first, firstColor);
    capRim(surgery, body, caps.second, secondColor);
    logEulerStep("UNGLUE", body, static_cast<FacePair (*)(Body&, const Seam&)>(unglue), seam);
    return caps;
}

}  // namespace pinion
