// The operators that make or kill whole shells.

#include <algorithm>

#include "modeler/topology/euler.h"
#include "modeler/topology/euler_log.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/shells.h"
#include "modeler/topology/surgery.h"

namespace pinion {
namespace {

/// Gives sorted ids new records in another pool, in that order, and maps the ones to the others.
template <class Key>
class Renumbering {
public:
    template <class Target>
    Renumbering(std::span<const Key> originals, Target& pool) : originals_(originals), copies_(originals.size()) {
        std::ranges::generate(copies_, [&] { return pool.add({}); });
    }

    /// No id maps to none.
    Key operator()(Key original) const {
        if (!original.valid()) {
            return {};
        }
        const bool inPlace = original.index < originals_.size() && originals_[original.index] == original;
        return copies_[inPlace ? original.index : std::ranges::lower_bound(originals_, original) - originals_.begin()];
    }

private:
    std::span<const Key> originals_;
    std::vector<Key> copies_;
};

/// `elements` must be sorted.
void copyShells(const Body& source, const Elements& elements, Body& target) {
    const Records& from = source.records();
    Records& to = Surgery(target).records();
    const Renumbering<VertexId> vertexOf(elements.vertices, to.vertices);
    const Renumbering<EdgeId> edgeOf(elements.edges, to.edges);
    const Renumbering<LoopId> loopOf(elements.loops, to.loops);
    const Renumbering<FaceId> faceOf(elements.faces, to.faces);
    const auto cornerOf = [&](Corner c) {
        return c.hasEdge() ? Corner(edgeOf(c.edge()), c.side()) : Corner::lone(loopOf(c.loneLoop()));
    };
    const auto sideOf = [&](const EdgeSide& side) {
        return EdgeSide{vertexOf(side.vertex), loopOf(side.loop), cornerOf(side.cw), cornerOf(side.ccw)};
    };

    for (const VertexId v : elements.vertices) {
        to.vertices.edit(vertexOf(v)) = {source.position(v), cornerOf(source.corner(v))};
    }
    for (const EdgeId e : elements.edges) {
        to.edges.edit(edgeOf(e)) = {sideOf(from.edges[e][0]), sideOf(from.edges[e][1])};
    }
    for (const LoopId l : elements.loops) {
        const Loop& loop = from.loops[l];
        to.loops.edit(loopOf(l)) = {faceOf(loop.face), cornerOf(loop.corner), loopOf(loop.next), vertexOf(loop.lone)};
    }
    for (const FaceId f : elements.faces) {
        const Face& face = from.faces[f];
        to.faces.edit(faceOf(f)) = {loopOf(face.loop), face.color, face.plane};
    }
    to.precision = std::max(to.precision, from.precision);
}

template <class Ids>
auto listed(Ids ids) {
    return std::vector(ids.begin(), ids.end());
}

/// Backwards, so that the pool hands the ids out again in their order.
template <class Key, class Target>
void removeAll(const std::vector<Key>& ids, Target& pool) {
    for (const Key id : ids | std::views::reverse) {
        pool.remove(id);
    }
}

}  // namespace

Corner mkbfv(Body& body, const Vec3& position) {
    requirePosition(position, "MKBFV");
    const Surgery surgery(body);
    Records& records = surgery.records();
    const LoopId loop = records.loops.add({});
    surgery.setOuterLoop(records.faces.add({}), loop);
    const Corner lone = surgery.claimVertex(loop, records.vertices.add({.position = position}));
    logEulerStep("MKBFV", body, mkbfv, position);
    return lone;
}

Body klbfev(Body& body, FaceId face) {
    requireElement(body, face, "KLBFEV");
    Elements elements = elementsOf(body, shellOf(body, face));
    std::ranges::sort(elements.vertices);
    std::ranges::sort(elements.edges);
    std::ranges::sort(elements.loops);
    std::ranges::sort(elements.faces);
    Body shell;
    copyShells(body, elements, shell);
    Wiring(shell).records().everted = body.everted();

    Records& records = Surgery(body).records();
    removeAll(elements.vertices, records.vertices);
    removeAll(elements.edges, records.edges);
    removeAll(elements.loops, records.loops);
    removeAll(elements.faces, records.faces);
    logEulerStep("KLBFEV", body, klbfev, face);
    return shell;
}

void mkcopy(Body& body, const Body& source) {
    // The source may be the body itself: only records that are new get written.
    copyShells(source,
               {listed(source.vertices()), listed(source.edges()), listed(source.loops()), listed(source.faces())},
               body);
    logEulerStep("MKCOPY", body, mkcopy, source);
}

}  // namespace pinion
