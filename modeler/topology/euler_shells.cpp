// The operators that make or kill whole shells.

#include <algorithm>

#include "modeler/core/paged_array.h"
#include "modeler/core/sort.h"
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
    Renumbering(std::span<const Key> originals, Target& pool)
        : copies_(originals.empty() ? 0 : originals.back().index + 1, Key{}) {
        for (const Key original : originals) {
            copies_.edit(original.index) = pool.add({});
        }
    }

    /// No id maps to none.
    Key operator()(Key original) const { return original.valid() ? copies_[original.index] : Key{}; }

private:
    PagedArray<Key> copies_;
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
    const auto indexOf = [](auto id) { return id.index; };
    sortByKey(elements.vertices, indexOf);
    sortByKey(elements.edges, indexOf);
    sortByKey(elements.loops, indexOf);
    sortByKey(elements.faces, indexOf);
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
