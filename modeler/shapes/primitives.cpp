#include "modeler/shapes/primitives.h"

#include <array>

#include "modeler/geometry/angle.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

std::vector<Vec3> regularPolygon(double radius, double z, int sides) {
    std::vector<Vec3> points;
    points.reserve(sides);
    for (int i = 0; i < sides; ++i) {
        points.emplace_back(radius * directionAt(i, sides), z);
    }
    return points;
}

Body makeFrustum(double radius, double topRadius, double height, int sides, std::string_view what) {
    requireShapeSides(sides, what);
    requireShapeFaces(sides + (topRadius == 0 ? 1.0 : 2.0), what);
    Body body;
    const Corner top = mklamina(body, regularPolygon(radius, 0, sides));
    if (topRadius == 0) {
        pyramid(body, top, {0, 0, height});
    } else {
        sweep(body, top, regularPolygon(topRadius, height, sides));
    }
    markChecked(body);
    return body;
}

}  // namespace

Body makeBox(const Vec3& corner) {
    requireShapeSize(corner.x, "A box's size in x");
    requireShapeSize(corner.y, "A box's size in y");
    requireShapeSize(corner.z, "A box's size in z");
    const auto rectangleAt = [&](double z) {
        return std::array{Vec3(0, 0, z), Vec3(corner.x, 0, z), Vec3(corner.x, corner.y, z), Vec3(0, corner.y, z)};
    };
    Body body;
    sweep(body, mklamina(body, rectangleAt(0)), rectangleAt(corner.z));
    markChecked(body);
    return body;
}

Body makeCylinder(double radius, double height, int sides) {
    requireShapeSize(radius, "A cylinder's radius");
    requireShapeSize(height, "A cylinder's height");
    return makeFrustum(radius, radius, height, sides, "A cylinder");
}

Body makeCone(double radius, double topRadius, double height, int sides) {
    requireShapeSize(radius, "A cone's radius");
    if (topRadius != 0) {
        requireShapeSize(topRadius, "A cone's top radius, unless it is 0,");
    }
    requireShapeSize(height, "A cone's height");
    return makeFrustum(radius, topRadius, height, sides, "A cone");
}

Body makeSphere(double radius, int sides, const Context& context) {
    requireShapeSize(radius, "A sphere's radius");
    requireShapeSides(sides, "A sphere");
    const int bandsToPole = ((sides - 1) / 4) + 1;
    requireShapeFaces(2.0 * bandsToPole * sides, "A sphere");
    Outline meridian;
    for (int band = -bandsToPole; band <= bandsToPole; ++band) {
        meridian.push_back(radius * directionAt(band, 4 * bandsToPole));
    }
    return makeRevolution(meridian, sides, fullTurnDegrees, context);
}

Body makeFlatPoledSphere(double radius, int sides, const Context& context) {
    requireShapeSize(radius, "A sphere's radius");
    requireShapeSides(sides, "A sphere");
    const int rings = (sides + 1) / 2;
    requireShapeFaces(static_cast<double>(rings) * sides, "A sphere");
    Outline meridian;
    for (int ring = 0; ring < rings; ++ring) {
        meridian.push_back(radius * directionAt((2 * ring) + 1 - rings, 4 * rings));
    }
    meridian.insert(meridian.end(), {Vec2(0, meridian.back().y), Vec2(0, meridian.front().y)});
    return makeRevolution(meridian, sides, fullTurnDegrees, context);
}

Body makeTorus(double radius, double tubeRadius, int sides, int tubeSides, const Context& context) {
    requireShapeSize(radius, "A torus's radius");
    requireShapeSize(tubeRadius, "A torus's tube radius");
    requireShapeSize(radius + tubeRadius, "A torus's outer radius");
    if (tubeRadius >= radius) {
        throw Error("A torus's tube radius must be less than its radius, {}, not {}.", radius, tubeRadius);
    }
    if (tubeRadius < doubleTolerance * radius) {
        throw Error("A torus's tube radius of {} is too thin to model at a radius of {}.", tubeRadius, radius);
    }
    requireShapeSides(sides, "A torus");
    requireShapeSides(tubeSides, "A torus's tube");
    requireShapeFaces(static_cast<double>(sides) * tubeSides, "A torus");
    Outline tube;
    for (int i = 0; i < tubeSides; ++i) {
        tube.push_back(Vec2(radius, 0) + tubeRadius * directionAt(i, tubeSides));
    }
    return makeRevolution(tube, sides, fullTurnDegrees, context);
}

}  // namespace pinion
