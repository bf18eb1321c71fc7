#include "modeler/boolean/import/mesh_edges.h"

#include <algorithm>
#include <numeric>

#include "modeler/core/parallel.h"
#include "modeler/core/sort.h"

namespace pinion {
namespace {

struct SideAtPoint {
    Index farPoint;
    Index side;
};

template <class Visit>
void forEachSideOfMesh(const Mesh& mesh, const Visit& visit) {
    const std::span<const Index> points = mesh.faces.items();
    for (const Index face : indicesOf(mesh.faces)) {
        const Index first = mesh.faces.start(face);
        const Index last = mesh.faces.start(face + 1) - 1;
        for (Index side = first; side <= last; ++side) {
            const Index to = points[side == last ? first : side + 1];
            visit(std::min(points[side], to), SideAtPoint{std::max(points[side], to), side});
        }
    }
}

Rows<SideAtPoint> sidesByLowerPoint(const Mesh& mesh) {
    std::vector<Index> ends(mesh.points.size());
    forEachSideOfMesh(mesh, [&](Index point, SideAtPoint) { ++ends[point]; });
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), Index{0});
    std::vector<SideAtPoint> sides(mesh.faces.items().size());
    forEachSideOfMesh(mesh, [&](Index point, SideAtPoint side) { sides[ends[point]++] = side; });
    return {std::move(sides), std::move(ends)};
}

/// Pairs the sides at one point, and appends those that do not pair, edge by edge.
void pairSidesAt(Index point, std::span<SideAtPoint> sides, std::span<const Index> starts, std::span<Index> partners,
                 std::vector<MeshEdges::Use>& unpaired) {
    sortByKey(sides, [](SideAtPoint each) { return each.farPoint; });
    for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
        while (end < sides.size() && sides[end].farPoint == sides[first].farPoint) {
            ++end;
        }
        const Index a = sides[first].side;
        if (const Index b = sides[end - 1].side; end - first == 2 && starts[a] != starts[b]) {
            partners[a] = b;
            partners[b] = a;
            continue;
        }
        for (const auto [farPoint, side] : sides.subspan(first, end - first)) {
            unpaired.push_back({side, starts[side] == point ? Segment{point, farPoint} : Segment{farPoint, point}});
        }
    }
}

}  // namespace

MeshEdges::MeshEdges(const Mesh& mesh, const Context& context) : partners(mesh.faces.items().size(), noIndex) {
    Rows<SideAtPoint> sides = sidesByLowerPoint(mesh);
    const std::vector<Use> unpaired =
        gather<Use>(sides.size(), meshFacesPerChunk, [&](Index first, Index end, std::vector<Use>& found) {
            context.throwIfCancelled();
            for (Index point = first; point < end; ++point) {
                pairSidesAt(point, sides[point], mesh.faces.items(), partners, found);
            }
        });
    for (const Index k : indicesOf(unpaired)) {
        irregular.push(unpaired[k]);
        if (k + 1 == unpaired.size() || unpaired[k + 1].ends.key() != unpaired[k].ends.key()) {
            irregular.endRow();
        }
    }
    if (partners.size() != std::size_t{3} * mesh.faces.size()) {
        faces = mesh.faces.rowOfEachItem();
    }
}

int MeshEdges::surplusOf(std::span<const Use> edge) {
    return (2 * static_cast<int>(std::ranges::count(edge, edge.front().ends, &Use::ends))) -
           static_cast<int>(edge.size());
}

}  // namespace pinion
