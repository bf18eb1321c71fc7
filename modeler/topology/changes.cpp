#include "modeler/topology/changes.h"

namespace pinion {
namespace {

bool isSameRecord(const Vertex& a, const Vertex& b) {
    return a.position == b.position && a.corner == b.corner;
}

bool isSameRecord(const Edge& a, const Edge& b) {
    return std::ranges::equal(a, b, [](const EdgeSide& p, const EdgeSide& q) {
        return p.vertex == q.vertex && p.loop == q.loop && p.cw == q.cw && p.ccw == q.ccw;
    });
}

bool isSameRecord(const Loop& a, const Loop& b) {
    return a.face == b.face && a.corner == b.corner && a.next == b.next && a.lone == b.lone;
}

bool looksAlike(const Face& a, const Face& b) {
    return a.color == b.color && a.plane == b.plane && a.plane.area == b.plane.area;
}

bool isSameRecord(const Face& a, const Face& b) {
    return a.loop == b.loop && looksAlike(a, b);
}

/// Visits the records of `pool` that `other` lacks or has otherwise.
template <class Key, class Record, class Cache, class Visit>
void forEachDiffering(const Pool<Key, Record, Cache>& pool, const Pool<Key, Record, Cache>& other, const Visit& visit) {
    for (Index block = 0; block < pool.blockCount(); ++block) {
        if (block < other.blockCount() && pool.blockAddress(block) == other.blockAddress(block)) {
            continue;
        }
        for (Key key{block * poolBlockSize}; key.index < (block + 1) * poolBlockSize; ++key.index) {
            if (pool.contains(key) && !(other.contains(key) && isSameRecord(pool[key], other[key]))) {
                visit(key);
            }
        }
    }
}

/// True if the loop is a ring in both bodies, of faces that differ at most in their ids and their other loops.
bool isSameRing(const Body& before, const Body& after, LoopId loop) {
    return before.contains(loop) && before.isRing(loop) && after.isRing(loop) &&
           before.corner(loop) == after.corner(loop) &&
           looksAlike(before.records().faces[before.face(loop)], after.records().faces[after.face(loop)]);
}

struct Differences {
    std::vector<bool> faces;
    std::vector<bool> outlines;  ///< By loop: one of its edges or vertices differs.
};

Differences differencesBetween(const Body& before, const Body& after) {
    const Records& old = before.records();
    const Records& now = after.records();
    Differences found{std::vector<bool>(std::max(old.faces.slots(), now.faces.slots())),
                      std::vector<bool>(now.loops.slots())};
    const auto markFace = [&found](FaceId face) { found.faces[face.index] = true; };
    const auto markOutline = [&](Corner corner) {
        found.outlines[after.loop(corner).index] = true;
        markFace(after.face(corner));
    };
    // Whatever else a face has lost, one of the records that it keeps has changed with it.
    forEachDiffering(old.faces, now.faces, markFace);
    forEachDiffering(now.faces, old.faces, markFace);
    forEachDiffering(now.loops, old.loops, [&](LoopId loop) { markFace(after.face(loop)); });
    forEachDiffering(now.edges, old.edges, [&](EdgeId edge) {
        markOutline({edge, Side::P});
        markOutline({edge, Side::N});
    });
    forEachDiffering(now.vertices, old.vertices,
                     [&](VertexId vertex) { std::ranges::for_each(after.corners(vertex), markOutline); });
    return found;
}

}  // namespace

std::vector<Index> unchangedBlocks(const Body& before, const Body& after) {
    if (before.empty() || before.checked() != after.checked()) {
        return {};
    }
    const Differences changed = differencesBetween(before, after);
    std::vector<bool> disturbed((changed.faces.size() / poolBlockSize) + 1);
    const auto disturb = [&disturbed](FaceId face) { disturbed[face.index / poolBlockSize] = true; };
    std::vector<bool> visited(after.records().vertices.slots());
    const auto disturbRound = [&](LoopId loop) {
        // The planes of a body that is not checked follow all the loops of their faces.
        if (after.checked() && !changed.outlines[loop.index] && isSameRing(before, after, loop)) {
            return;
        }
        for (const Corner corner : after.corners(loop)) {
            if (const VertexId vertex = after.vertex(corner); !visited[vertex.index]) {
                visited[vertex.index] = true;
                std::ranges::for_each(after.faces(vertex), disturb);
            }
        }
    };
    for (FaceId face{0}; face.index < changed.faces.size(); ++face.index) {
        if (changed.faces[face.index]) {
            disturb(face);
            if (after.contains(face)) {
                std::ranges::for_each(after.loops(face), disturbRound);
            }
        }
    }
    std::vector<Index> blocks;
    const Index common = std::min(before.records().faces.blockCount(), after.records().faces.blockCount());
    std::ranges::copy_if(std::views::iota(Index{0}, common), std::back_inserter(blocks),
                         [&](Index block) { return !disturbed[block]; });
    return blocks;
}

}  // namespace pinion
