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

bool isSameRecord(const Face& a, const Face& b) {
    return a.loop == b.loop && a.color == b.color && a.plane == b.plane && a.plane.area == b.plane.area;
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

std::vector<bool> differingFaces(const Body& before, const Body& after) {
    const Records& old = before.records();
    const Records& now = after.records();
    std::vector<bool> changed(std::max(old.faces.slots(), now.faces.slots()));
    const auto mark = [&changed](FaceId face) { changed[face.index] = true; };
    // Whatever else a face has lost, one of the records that it keeps has changed with it.
    forEachDiffering(old.faces, now.faces, mark);
    forEachDiffering(now.faces, old.faces, mark);
    forEachDiffering(now.loops, old.loops, [&](LoopId loop) { mark(after.face(loop)); });
    forEachDiffering(now.edges, old.edges, [&](EdgeId edge) {
        mark(after.pface(edge));
        mark(after.nface(edge));
    });
    forEachDiffering(now.vertices, old.vertices,
                     [&](VertexId vertex) { std::ranges::for_each(after.faces(vertex), mark); });
    return changed;
}

}  // namespace

std::vector<Index> unchangedBlocks(const Body& before, const Body& after) {
    if (before.empty() || before.checked() != after.checked()) {
        return {};
    }
    const std::vector<bool> changed = differingFaces(before, after);
    std::vector<bool> disturbed((changed.size() / poolBlockSize) + 1);
    const auto disturb = [&disturbed](FaceId face) { disturbed[face.index / poolBlockSize] = true; };
    std::vector<bool> visited(after.records().vertices.slots());
    for (FaceId face{0}; face.index < changed.size(); ++face.index) {
        if (!changed[face.index]) {
            continue;
        }
        disturb(face);
        if (after.contains(face)) {
            for (const VertexId vertex : after.vertices(face)) {
                if (!visited[vertex.index]) {
                    visited[vertex.index] = true;
                    std::ranges::for_each(after.faces(vertex), disturb);
                }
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
