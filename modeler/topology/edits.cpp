#include "modeler/topology/edits.h"

#include "modeler/geometry/tolerance.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/preconditions.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// A body that comes much nearer the origin keeps the rounding of the place where it was.
double carriedPrecision(double precision, double stretch, const Box& before, const Box& after) {
    constexpr double muchNearer = 256;
    constexpr double oldRounding = 0x1p-45;
    const double carriedReach = reachOf(before) * stretch;
    const bool cameNearer = !before.empty() && carriedReach > muchNearer * reachOf(after);
    return std::max(precision * stretch, cameNearer ? oldRounding * carriedReach : 0);
}

}  // namespace

void moveVertex(Body& body, VertexId vertex, const Vec3& position) {
    requireElement(body, vertex, "The move");
    requirePosition(position, "The move");
    const Wiring wiring(body);
    wiring.records().checked = false;
    wiring.records().vertices.edit(vertex).position = position;
    for (const FaceId face : body.faces(vertex)) {
        wiring.touch(face);
    }
}

void paint(Body& body, FaceId face, Color color) {
    requireElement(body, face, "Painting");
    Wiring(body).records().faces.edit(face).color = color;
}

Body painted(Body body, Color color) {
    for (const FaceId face : body.faces()) {
        paint(body, face, color);
    }
    return body;
}

Body transformed(const Body& body, const Transform& transform) {
    transform.requireRegular();
    Body result = body;
    const Wiring wiring(result);
    Records& records = wiring.records();

    Box before;
    Box after;
    records.vertices.editAll(noIndex, [&](Vertex& vertex) {
        before.add(vertex.position);
        vertex.position = transform(vertex.position);
        after.add(vertex.position);
    });
    if (!after.empty() && !(isWithinLimit(after.min) && isWithinLimit(after.max))) {
        throw Error("The transform takes the body further than {} from the origin.", coordinateLimit);
    }

    const bool onlyShifts = transform.linear == glm::dmat3(1.0);
    const glm::dmat3 cofactors = transform.cofactors();
    constexpr Index blocksPerChunk = 8;
    records.faces.editAll(blocksPerChunk, [&](Face& face) {
        face.triangles.reset();
        FittedPlane& plane = face.plane;
        plane.anchor = transform(plane.anchor);
        if (!onlyShifts) {
            const Vec3 across = cofactors * plane.normal;
            plane.normal = unit(across);
            plane.area *= glm::dot(across, plane.normal);
        }
    });
    records.precision = carriedPrecision(body.precision(), onlyShifts ? 1 : transform.stretch(), before, after);

    if (transform.mirrors()) {
        // The loops now run clockwise and the normals point inwards, though what lies far away is as it was.
        evert(result);
        records.everted = body.everted();
    }
    return result;
}

void markChecked(Body& body) {
    const Wiring wiring(body);
    for (const FaceId face : body.faces()) {
        const FittedPlane plane = body.fittedPlane(face);
        wiring.touch(face).plane = plane;
    }
    wiring.records().checked = true;
}

}  // namespace pinion
