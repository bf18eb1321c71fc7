#include "modeler/analysis/mesh_shells.h"

#include <iterator>
#include <numeric>

#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/boolean/import/shell_nesting.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/polygons/edge_groups.h"

namespace pinion {

Rows<Index> shellsOfMesh(const Mesh& mesh) {
    const std::vector<Segment> sides = sidesOf(mesh.faces);
    const Rows<Index> edges = groupByEnds(sides, sizeOf(mesh.points));
    const std::vector<Index> faceOf = mesh.faces.rowOfEachItem();
    DisjointSets sets(mesh.faces.size());
    std::vector<Index> waiting;
    for (const Index edge : indicesOf(edges)) {
        waiting.clear();
        for (const Index side : edges[edge]) {
            if (waiting.empty() || sides[waiting.back()] == sides[side]) {
                waiting.push_back(side);
            } else {
                sets.join(faceOf[waiting.back()], faceOf[side]);
                waiting.pop_back();
            }
        }
    }
    const std::vector<Index> shellOf = std::move(sets).numbered();
    const Index count = shellOf.empty() ? 0 : std::ranges::max(shellOf) + 1;
    return Rows<Index>::grouped(count, indicesOf(shellOf), [&](Index face) { return shellOf[face]; });
}

std::vector<Mesh> separateMesh(Mesh mesh, const Context& context) {
    const double tolerance = toleranceOf(boxAround(mesh.points), mesh.precision);
    if (!weldMesh(mesh, context)) {
        Mending work = mendMesh(mesh, tolerance, context);
        for (const Repair& repair : work.repairs()) {
            context.warn(repair.sentence);
        }
    }
    ShellNesting shells(mesh, shellsOfMesh(mesh), tolerance, context);
    const std::vector<double>& volumes = shells.volumes();
    // A whole file may be inside out.
    const double outward = std::accumulate(volumes.begin(), volumes.end(), 0.0) < 0 ? -1 : 1;
    const std::vector<Index> hosts = shells.holders(ShellNesting::Holder::Innermost, [&](Index outer, Index inner) {
        return outward * volumes[inner] < 0 && outward * volumes[outer] > 0;
    });
    std::vector<std::vector<Index>> facesOfHost(hosts.size());
    for (const Index shell : indicesOf(hosts)) {
        std::ranges::copy(shells.faces()[shell], std::back_inserter(facesOfHost[hosts[shell]]));
    }
    FaceCopier copier(mesh);
    std::vector<Mesh> solids;
    for (const std::vector<Index>& faces : facesOfHost) {
        if (!faces.empty()) {
            solids.push_back(copier.copy(faces));
        }
    }
    return solids;
}

}  // namespace pinion
