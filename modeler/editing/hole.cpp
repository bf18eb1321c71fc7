#include "modeler/editing/hole.h"

#include "modeler/analysis/places.h"
#include "modeler/boolean/bin.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

Vec3 centerOfHole(const Body& solid, const Hole& hole) {
    const Plane plane = solid.plane(hole.face);
    const Vec3 given = hole.center.value_or(centroidOf(solid, hole.face));
    const Vec3 center = plane.snapped(given - plane.height(given) * plane.normal);
    if (distanceToFace(solid, hole.face, center) <= 16 * toleranceOf(solid)) {
        return center;
    }
    if (hole.center) {
        throw Error("The centre of the hole lies outside the face. Choose a point on it.");
    }
    return pointInside(solid, hole.face);
}

Body drillBit(const Hole& hole, const Drill& drill) {
    return transformed(makeCylinder(hole.diameter / 2, drill.length, hole.sides), drill.placement);
}

/// How deep the pieces reach that an endless drill would take out of the body, of those that start at the face.
double lengthThroughWall(const Body& solid, const Hole& hole, const Transform& placement, const Context& context) {
    const Drill endless{placement, 2 * glm::length(boundsOf(solid).size())};
    const Body core = bin(std::array{solid, drillBit(hole, endless)}, context);
    const Rows<FaceId> shells = shellsOf(core);
    double length = 0;
    for (const Index shell : indicesOf(shells)) {
        double start = endless.length;
        double end = 0;
        for (const VertexId vertex : elementsOf(core, shells[shell]).vertices) {
            const double depth = glm::dot(core.position(vertex) - placement.shift, placement.linear[2]);
            start = std::min(start, depth);
            end = std::max(end, depth);
        }
        length = start <= 16 * toleranceOf(solid) ? std::max(length, end) : length;
    }
    return length;
}

}  // namespace

Drill drillFor(const Body& body, const Hole& hole, const Context& context) {
    chosenAmong<FaceId>(body, std::array{hole.face}, "faces");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, hole.diameter, "A diameter");
    if (hole.depth != 0) {
        requireWidth(solid, hole.depth, "A depth");
    }
    const Transform placement = frameAlong(-solid.plane(hole.face).normal, centerOfHole(solid, hole));
    return {placement, hole.depth > 0 ? hole.depth : lengthThroughWall(solid, hole, placement, context)};
}

Body drilled(const Body& body, const Hole& hole, const Context& context) {
    Body result = bsub(std::array{body, drillBit(hole, drillFor(body, hole, context))}, context);
    if (result.empty()) {
        throw Error("A hole of diameter {:g} leaves nothing of the body. Make it smaller.", hole.diameter);
    }
    return result;
}

}  // namespace pinion
