#include "modeler/boolean/from_mesh.h"

#include <algorithm>
#include <numeric>

#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/boolean/import/merge_faces.h"
#include "modeler/boolean/import/star_shape.h"
#include "modeler/boolean/import/wire_mesh.h"
#include "modeler/boolean/repair.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/geometry/equal_points.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// Of the points that faces use.
Box checkedBoundsOf(const Mesh& mesh) {
    const std::span<const Index> corners = mesh.faces.items();
    const auto isSound = [&](Index point) { return point < mesh.points.size() && isWithinLimit(mesh.points[point]); };
    Box bounds;
    for (const Index corner : indicesOf(corners)) {
        if (const Index point = corners[corner]; isSound(point)) {
            bounds.add(mesh.points[point]);
        } else if (point < mesh.points.size()) {
            throw Error("Point {} is not finite, or lies beyond {}.", point, coordinateLimit);
        } else {
            throw Error("Face {} uses point {}, but there are only {} points.", mesh.faces.rowOfEachItem()[corner],
                        point, mesh.points.size());
        }
    }
    return bounds;
}

/// Closed and right side out, but it may cross itself.
MendedBody wingedEdgesOf(Mesh mesh, double tolerance, const Context& context) {
    Mending work = mendMesh(mesh, tolerance, context);
    context.progress("Joining faces", 0.0);
    WiredMesh wired = wireMesh(mesh, work.edges(), context);
    Defects pinches;
    for (const Index side : wired.pinches) {
        const Index point = mesh.faces.items()[side];
        pinches.add([&] { return work.placeOf({point, point}, work.edges().faceOf(side)); });
    }
    pinches.report("Separated the solids that met at {0} point{1}.", "{0} non-manifold point{1}", work.repairs());
    if (const bool onlyTriangles = work.edges().faces.empty(); !onlyTriangles) {
        flattenFaces(wired.body, tolerance);
        context.throwIfCancelled();
        markChecked(wired.body);
    }
    return {std::move(wired.body), std::move(work.repairs())};
}

template <class AreaOf>
double sumOverFaces(const Body& body, const AreaOf& areaOf) {
    constexpr Index blocksPerChunk = 32;
    const auto& faces = body.records().faces;
    std::vector<double> sums(faces.blockCount());
    forEachIndex(faces.blockCount(), blocksPerChunk, [&](Index block) {
        double sum = 0;
        faces.forEachIn(block, [&](FaceId face) { sum += areaOf(face); });
        sums[block] = sum;
    });
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

bool needsNoRepair(const Body& body) {
    constexpr double marginsDeep = 64;
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    return body.checked() && isStarShaped(body, marginsDeep * scale.margin()) &&
           facesWhere(body, [&](FaceId face) { return isDegenerate(body, face, scale.tolerance); }).empty();
}

/// The outlines of the faces of `before` that `after` has not kept whole.
std::vector<Repair::Place> facesLost(const Body& before, const Body& after) {
    const auto keyOfFace = [](const Body& body, FaceId face) {
        std::uint64_t key = 0;
        for (const Corner corner : body.corners(face)) {
            key += hashOfPosition(body.position(corner));
        }
        return key;
    };
    const auto isUntouched = [&](FaceId face) {
        return before.contains(face) && after.contains(face) && keyOfFace(before, face) == keyOfFace(after, face);
    };
    KeySet kept;
    for (const FaceId face : facesWhere(after, std::not_fn(isUntouched))) {
        kept.insert(keyOfFace(after, face));
    }
    Defects lost;
    const auto isLost = [&](FaceId face) { return !isUntouched(face) && !kept.contains(keyOfFace(before, face)); };
    for (const FaceId face : facesWhere(before, isLost)) {
        lost.add([&] {
            Repair::Place place;
            for (const Corner side : before.corners(face)) {
                place.lines.push_back({before.position(side), before.position(before.head(side))});
            }
            return place;
        });
    }
    return lost.takePlaces();
}

}  // namespace

MendedBody fromMesh(Mesh mesh, const Context& context) {
    const double tolerance = toleranceOf(checkedBoundsOf(mesh), mesh.precision);
    MendedBody mended = wingedEdgesOf(std::move(mesh), tolerance, context);
    Body& solid = mended.body;
    if (solid.empty()) {
        return mended;
    }
    const double area = sumOverFaces(solid, [&](FaceId face) { return solid.plane(face).area; });
    // Merging first spares the repair the fans of long triangles that flat faces are saved as. What it
    // cannot make tidy is no fault yet, because the repair follows.
    solid = mergeCoplanarFaces(solid, {context.stop, context.onProgress});
    const Body merged = solid;
    context.throwIfCancelled();
    const Body repaired = needsNoRepair(merged) ? merged : repair(merged, context);
    const bool isUnchanged = repaired.faceCount() == merged.faceCount() &&
                             repaired.records().faces.slots() == merged.records().faces.slots();
    const double areaLeft = sumOverFaces(repaired, [&](FaceId face) { return repaired.fittedPlane(face).area; });
    const bool hasLostArea = area - areaLeft > 16 * tolerance * std::sqrt(area);
    // Faces that met only across a wall that has now cancelled may be coplanar.
    solid = isUnchanged && !hasLostArea ? repaired : mergeCoplanarFaces(repaired, context);
    if (solid.empty()) {
        mended.repairs.push_back(
            {fmt::format("Nothing is left: no part is thicker than {:.2g}, the precision of the numbers.", tolerance),
             "No thickness anywhere"});
    } else if (hasLostArea) {
        mended.repairs.push_back(
            {fmt::format("Removed faces that lay inside the solid, or within {:.2g} of each other, the precision of "
                         "the numbers.",
                         tolerance),
             "Crossing or buried faces", facesLost(merged, repaired)});
    }
    return mended;
}

}  // namespace pinion
