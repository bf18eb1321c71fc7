#include "modeler/editing/hole.h"

#include "modeler/analysis/places.h"
#include "modeler/boolean/bin.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

Vec3 centerOfHole(const Body& solid, const Hole& hole) {
    const Plane plane = solid.plane(hole.face);
    const Vec3 given = hole.center.value_or(centroidOf(solid, hole.face));
    const Vec3 center = footIn(plane, given);
    if (distanceToFace(solid, hole.face, center) <= 16 * toleranceOf(solid)) {
        return center;
    }
    if (hole.center) {
        throw Error("The centre of the hole lies outside the face. Choose a point on it.");
    }
    return pointInside(solid, hole.face);
}

/// Returns its radius.
double checkedRecess(double recess, double diameter, std::string_view what) {
    if (recess <= diameter) {
        throw Error("{} of {:g} must be wider than its hole of {:g}, or 0 for none.", what, recess, diameter);
    }
    return recess / 2;
}

/// How deep the pieces reach that an endless drill would take out of the body, of those that start at the face.
double lengthThroughWall(const Body& solid, const Hole& hole, const Transform& placement, const Context& context) {
    const double endless = 2 * glm::length(boundsOf(solid).size());
    const Body core =
        bin(std::array{solid, transformed(makeDrill(hole.diameter, endless, hole.sides, {}), placement)}, context);
    const Rows<FaceId> shells = shellsOf(core);
    double length = 0;
    for (const Index shell : indicesOf(shells)) {
        double start = endless;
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

Body makeDrill(double diameter, double length, int sides, const Recess& recess) {
    if (recess.countersink == 0 && recess.counterbore == 0) {
        return makeCylinder(diameter / 2, length, sides);
    }
    requireShapeSize(diameter, "A hole's diameter");
    requireShapeSize(length, "A hole's depth");
    Outline profile{{0, 0}};
    double depth = 0;
    double radius = diameter / 2;
    if (recess.counterbore != 0) {
        const double wide = checkedRecess(recess.counterbore, diameter, "A counterbore");
        depth = recess.counterboreDepth;
        if (depth <= 0 || depth >= length) {
            throw Error("A counterbore must be more than 0 deep, and less than its hole's {:g}, not {:g}.", length,
                        depth);
        }
        if (recess.countersink > recess.counterbore) {
            throw Error("A countersink of {:g} does not fit in a counterbore of {:g}.", recess.countersink,
                        recess.counterbore);
        }
        profile.insert(profile.end(), {{wide, 0}, {wide, depth}});
    }
    if (recess.countersink != 0) {
        const double wide = checkedRecess(recess.countersink, diameter, "A countersink");
        const Vec2 slope = directionAt(recess.countersinkAngle / 2);
        const double taper = slope.y / slope.x;
        profile.emplace_back(wide, depth);
        radius = std::max(radius, wide - (taper * (length - depth)));  // In a thin wall the cone is all there is.
        depth = radius > diameter / 2 ? length : std::min(length, depth + ((wide - radius) / taper));
    }
    profile.insert(profile.end(), {{radius, depth}, {radius, length}, {0, length}});
    return makeRevolution(profile, sides);
}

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
    const Drill drill = drillFor(body, hole, context);
    const Body bit = makeDrill(hole.diameter, drill.length, hole.sides, hole.recess);
    Body result = bsub(std::array{body, transformed(bit, drill.placement)}, context);
    if (result.empty()) {
        throw Error("A hole of diameter {:g} leaves nothing of the body. Make it smaller.", hole.diameter);
    }
    return result;
}

}  // namespace pinion
