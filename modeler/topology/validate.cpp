#include "modeler/topology/validate.h"

#include "modeler/topology/shells.h"

namespace pinion {
namespace {

using Defect = std::optional<std::string>;

std::string nameOfSide(Corner side) {
    return fmt::format("The {} side of edge {}", side.side() == Side::P ? 'P' : 'N', side.edge().index);
}

/// The first defect that `check` finds among `items`.
template <class Items, class Check>
Defect firstDefect(Items items, Check check) {
    for (const auto item : items) {
        if (Defect defect = check(item)) {
            return defect;
        }
    }
    return {};
}

template <class Check>
Defect firstSideDefect(const Body& body, Check check) {
    return firstDefect(body.edges(), [&](EdgeId e) {
        const Defect defect = check(Corner(e, Side::P));
        return defect ? defect : check(Corner(e, Side::N));
    });
}

// Each stage follows only the links that the stages before it have proved, so no corruption can lead it astray.

Defect findDanglingSide(const Body& body) {
    const auto isSide = [&](Corner c) { return c.hasEdge() && body.contains(c); };
    return firstSideDefect(body, [&](Corner c) -> Defect {
        if (!body.contains(body.vertex(c))) {
            return nameOfSide(c) + " starts at a vertex that does not exist.";
        }
        if (!body.contains(body.loop(c))) {
            return nameOfSide(c) + " lies in a loop that does not exist.";
        }
        if (!isSide(body.next(c)) || !isSide(body.previous(c))) {
            return nameOfSide(c) + " has a wing that does not exist.";
        }
        if (body.vertex(c) == body.head(c)) {
            return fmt::format("Edge {} joins vertex {} to itself.", c.edge().index, body.vertex(c).index);
        }
        return {};
    });
}

Defect findBadWing(const Body& body) {
    return firstSideDefect(body, [&](Corner c) -> Defect {
        const Corner next = body.next(c);
        const auto disagrees = [&](std::string_view how) {
            return fmt::format("{} is followed by edge {}, which {}.", nameOfSide(c), next.edge().index, how);
        };
        if (body.previous(next) != c) {
            return disagrees("has no wing back to it");
        }
        if (body.vertex(next) != body.head(c)) {
            return disagrees("does not start where it ends");
        }
        if (body.loop(next) != body.loop(c)) {
            return disagrees("lies in another loop");
        }
        return {};
    });
}

Defect findBadLoop(const Body& body) {
    return firstDefect(body.loops(), [&](LoopId l) -> Defect {
        const Loop& loop = body.records().loops[l];
        if (!body.contains(loop.face)) {
            return fmt::format("Loop {} belongs to a face that does not exist.", l.index);
        }
        if (!body.contains(loop.corner) || body.loop(loop.corner) != l) {
            return fmt::format("Loop {} names a corner that is not its own.", l.index);
        }
        if (loop.corner.hasEdge() && loop.lone.valid()) {
            return fmt::format("Loop {} has both edges and a lone vertex.", l.index);
        }
        if (!loop.corner.hasEdge() && !body.contains(loop.lone)) {
            return fmt::format("Loop {} has neither edges nor a lone vertex.", l.index);
        }
        if (!loop.corner.hasEdge() && body.corner(loop.lone) != loop.corner) {
            return fmt::format("Loop {} has vertex {} alone, which lies elsewhere.", l.index, loop.lone.index);
        }
        return {};
    });
}

Defect findBadVertex(const Body& body) {
    return firstDefect(body.vertices(), [&](VertexId v) -> Defect {
        if (!isWithinLimit(body.position(v))) {
            return fmt::format("Vertex {} has a position that is not finite, or too far out.", v.index);
        }
        if (!body.contains(body.corner(v)) || body.vertex(body.corner(v)) != v) {
            return fmt::format("Vertex {} names a corner that is not its own.", v.index);
        }
        return {};
    });
}

Defect findBadFace(const Body& body) {
    std::vector<bool> listed(body.records().loops.slots());
    const Defect defect = firstDefect(body.faces(), [&](FaceId f) -> Defect {
        if (!body.outerLoop(f).valid()) {
            return fmt::format("Face {} has no loop.", f.index);
        }
        return firstDefect(body.loops(f), [&](LoopId l) -> Defect {
            if (!body.contains(l) || body.face(l) != f) {
                return fmt::format("Face {} lists loop {}, which is not its own.", f.index, l.index);
            }
            if (listed[l.index]) {
                return fmt::format("Face {} lists loop {} twice.", f.index, l.index);
            }
            listed[l.index] = true;
            return {};
        });
    });
    return defect ? defect : firstDefect(body.loops(), [&](LoopId l) -> Defect {
        if (!listed[l.index]) {
            return fmt::format("Loop {} is missing from the list of face {}.", l.index, body.face(l).index);
        }
        return {};
    });
}

/// A side that is passed by no walk round one of `owners`, or none.
template <class Owners>
Corner findUnreachedSide(const Body& body, Owners owners) {
    std::vector<bool> reached(std::size_t{2} * body.records().edges.slots());
    for (const auto owner : owners) {
        for (const Corner c : body.corners(owner)) {
            if (c.hasEdge()) {
                reached[c.code()] = true;
            }
        }
    }
    for (const EdgeId e : body.edges()) {
        for (const Corner c : {Corner(e, Side::P), Corner(e, Side::N)}) {
            if (!reached[c.code()]) {
                return c;
            }
        }
    }
    return {};
}

Defect findBrokenLoop(const Body& body) {
    if (const Corner c = findUnreachedSide(body, body.loops()); c.valid()) {
        return fmt::format("Loop {} falls into separate cycles.", body.loop(c).index);
    }
    return {};
}

Defect findPinchedVertex(const Body& body) {
    if (const Corner c = findUnreachedSide(body, body.vertices()); c.valid()) {
        return fmt::format("Vertex {} joins separate fans of faces.", body.vertex(c).index);
    }
    return {};
}

Defect findFormulaBreach(const Body& body) {
    const Rows<FaceId> shells = shellsOf(body);
    return firstDefect(indicesOf(shells), [&](Index shell) -> Defect {
        const Elements all = elementsOf(body, shells[shell]);
        const auto rings = std::ssize(all.loops) - std::ssize(all.faces);
        const auto sum = std::ssize(all.vertices) - std::ssize(all.edges) + std::ssize(all.faces) - rings;
        if (sum > 2 || sum % 2 != 0) {
            return fmt::format("The shell of face {} has V - E + F - R = {}, which no number of handles gives.",
                               all.faces[0].index, sum);
        }
        return {};
    });
}

}  // namespace

std::optional<std::string> findDefect(const Body& body) {
    const Defect link = findBadLink(body);
    return link ? link : findBadCount(body);
}

std::optional<std::string> findBadLink(const Body& body) {
    for (const auto stage : {findDanglingSide, findBadWing, findBadLoop, findBadVertex, findBadFace, findBrokenLoop}) {
        if (Defect defect = stage(body)) {
            return defect;
        }
    }
    return {};
}

std::optional<std::string> findBadCount(const Body& body) {
    // With sound links it takes a pinched vertex to break the formula, so the two are told together.
    const Defect pinch = findPinchedVertex(body);
    const Defect breach = findFormulaBreach(body);
    if (pinch && breach) {
        return *pinch + " " + *breach;
    }
    return pinch ? pinch : breach;
}

}  // namespace pinion
