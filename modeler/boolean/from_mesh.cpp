#include "modeler/boolean/from_mesh.h"

#include <algorithm>

#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/boolean/import/merge_faces.h"
#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/repair.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Of the points that faces use.
Box checkedBoundsOf(const Mesh& mesh) {
    Box bounds;
    for (const Index face : indicesOf(mesh.faces)) {
        for (const Index point : mesh.faces[face]) {
            if (point >= mesh.points.size()) {
                throw Error("Face {} uses point {}, but there are only {} points.", face, point, mesh.points.size());
            }
            if (!isWithinLimit(mesh.points[point])) {
                throw Error("Point {} is not finite, or lies beyond {}.", point, coordinateLimit);
            }
            bounds.add(mesh.points[point]);
        }
    }
    return bounds;
}

Body wingedEdgesOf(Mesh mesh, double tolerance) {
    Patch patch;
    patch.regions.reserve(mesh.faces.size());
    for (const Index face : indicesOf(mesh.faces)) {
        const FittedPlane plane =
            fitPlane(areaVectorOf(mesh.faces[face], mesh.points), mesh.points[mesh.faces[face].front()]);
        patch.regions.push_back({{plane, mesh.colors[face]}, face, face + 1});
    }
    const bool onlyTriangles = mesh.faces.items().size() == std::size_t{3} * mesh.faces.size();
    patch.loops = std::move(mesh.faces);
    Patchwork work({});
    work.replacePoints(std::move(mesh.points));
    Body body = assemble(work, std::move(patch), {});
    Wiring(body).records().precision = mesh.precision;
    if (!onlyTriangles) {
        flattenFaces(body, tolerance);
        markChecked(body);
    }
    return body;
}

double totalAreaOf(const Body& body) {
    double area = 0;
    for (const FaceId face : body.faces()) {
        area += body.fittedPlane(face).area;
    }
    return area;
}

}  // namespace

MendedBody fromMesh(Mesh mesh, const Context& context) {
    const double tolerance = toleranceOf(checkedBoundsOf(mesh), mesh.precision);
    std::vector<Repair> repairs = mendMesh(mesh, tolerance, context);
    Body solid = wingedEdgesOf(std::move(mesh), tolerance);
    const Index faceCount = solid.faceCount();
    const double area = totalAreaOf(solid);
    // Merging first spares the repair the fans of long triangles that flat faces are saved as. What it
    // cannot make tidy is no fault yet, because the repair follows.
    solid = repair(mergeCoplanarFaces(solid, {context.stop, context.onProgress}), context);
    if (solid.faceCount() != faceCount) {
        // Faces that met only across a wall that has now cancelled may be coplanar.
        solid = mergeCoplanarFaces(solid, context);
    }
    if (solid.empty() && faceCount > 0) {
        repairs.push_back(
            {fmt::format("Nothing is left: no part is thicker than {:.2g}, the precision of the numbers.", tolerance)});
    } else if (area - totalAreaOf(solid) > 16 * tolerance * std::sqrt(area)) {
        repairs.push_back({fmt::format(
            "Removed faces that lay inside the solid, or within {:.2g} of each other, the precision of the numbers.",
            tolerance)});
    }
    return {std::move(solid), std::move(repairs)};
}

}  // namespace pinion
