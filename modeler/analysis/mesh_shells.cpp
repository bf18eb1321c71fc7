#include "modeler/analysis/mesh_shells.h"

#include <map>
#include <numeric>

#include "modeler/analysis/envelope.h"
#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/geometry/grid.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/polygons/edge_groups.h"

namespace pinion {
namespace {

/// Copies some faces of a mesh at a time, with only the points that they use.
class FaceCopier {
public:
    explicit FaceCopier(const Mesh& whole) : whole_(&whole), placeOf_(whole.points.size(), noIndex) {}

    void append(std::span<const Index> faces, Mesh& piece) {
        piece.precision = whole_->precision;
        for (const Index face : faces) {
            for (const Index point : whole_->faces[face]) {
                if (placeOf_[point] == noIndex) {
                    placeOf_[point] = sizeOf(piece.points);
                    piece.points.push_back(whole_->points[point]);
                    used_.push_back(point);
                }
                piece.faces.push(placeOf_[point]);
            }
            piece.faces.endRow();
        }
        for (; !used_.empty(); used_.pop_back()) {
            placeOf_[used_.back()] = noIndex;
        }
    }

private:
    const Mesh* whole_;
    std::vector<Index> placeOf_;
    std::vector<Index> used_;
};

double volumeOfMesh(const Mesh& mesh) {
    double thrice = 0;
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> loop = mesh.faces[face];
        thrice += glm::dot(mesh.points[loop.front()] - mesh.points.front(), areaVectorOf(loop, mesh.points));
    }
    return thrice / 3;
}

/// For each cavity the smallest shell round it, and for any other shell itself.
std::vector<Index> hostsOfShells(const std::vector<Mesh>& shells) {
    std::vector<Box> boxes;
    std::vector<double> volumes;
    for (const Mesh& shell : shells) {
        boxes.push_back(boxAround(shell.points));
        volumes.push_back(volumeOfMesh(shell));
    }
    // A whole file may be inside out.
    const double outward = std::accumulate(volumes.begin(), volumes.end(), 0.0) < 0 ? -1 : 1;
    std::map<Index, Envelope> envelopes;
    std::vector<Index> hosts(shells.size());
    std::iota(hosts.begin(), hosts.end(), 0);
    const auto tryHost = [&](Index inner, Index outer) {
        const bool isBetter = hosts[inner] == inner || std::abs(volumes[outer]) < std::abs(volumes[hosts[inner]]);
        if (outward * volumes[inner] >= 0 || outward * (volumes[outer] + volumes[inner]) <= 0 || !isBetter ||
            !boxes[outer].contains(boxes[inner])) {
            return;
        }
        // A corner of the cavity may touch the wall, but the middle of a face does not.
        const Mesh& cavity = shells[inner];
        const std::span<const Index> loop = cavity.faces[0];
        const Vec3 sample = (cavity.points[loop[0]] + cavity.points[loop[1]] + cavity.points[loop[2]]) / 3.0;
        if (envelopes.try_emplace(outer, shells[outer]).first->second.encloses(sample)) {
            hosts[inner] = outer;
        }
    };
    forEachOverlap(boxes, [&](Index a, Index b) {
        tryHost(a, b);
        tryHost(b, a);
    });
    return hosts;
}

}  // namespace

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
    if (!weldMesh(mesh)) {
        Mending work = mendMesh(mesh, toleranceOf(boxAround(mesh.points), mesh.precision), context);
        for (const Repair& repair : work.repairs()) {
            context.warn(repair.sentence);
        }
    }
    const Rows<Index> faces = shellsOfMesh(mesh);
    FaceCopier copier(mesh);
    std::vector<Mesh> shells(faces.size());
    for (const Index shell : indicesOf(shells)) {
        copier.append(faces[shell], shells[shell]);
    }
    const std::vector<Index> hosts = hostsOfShells(shells);
    for (const Index shell : indicesOf(shells)) {
        if (hosts[shell] != shell) {
            copier.append(faces[shell], shells[hosts[shell]]);
            shells[shell] = {};
        }
    }
    std::erase_if(shells, [](const Mesh& shell) { return shell.faces.empty(); });
    return shells;
}

}  // namespace pinion
