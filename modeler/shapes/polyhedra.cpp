#include "modeler/shapes/polyhedra.h"

#include "modeler/geometry/angle.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/limits.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// Corners on the sphere of `radius`, at a height that is the part `rise` of it, starting `halfSteps` round from +x.
std::vector<Vec3> parallelOf(double radius, double rise, int sides, int halfSteps = 0) {
    requireShapeSize(radius, "A solid's radius");
    std::vector<Vec3> points;
    points.reserve(sides);
    for (int k = 0; k < sides; ++k) {
        points.push_back(radius *
                         Vec3(std::sqrt(1 - (rise * rise)) * directionAt((2 * k) + halfSteps, 2 * sides), rise));
    }
    return points;
}

}  // namespace

Body makePyramid(double width, double height, int sides) {
    requireShapeSize(width, "A pyramid's width");
    requireShapeSize(height, "A pyramid's height");
    requireShapeSides(sides, "A pyramid");
    requireShapeFaces(sides + 1.0, "A pyramid");
    std::vector<Vec3> base;
    base.reserve(sides);
    for (int k = 0; k < sides; ++k) {
        base.emplace_back(directionAt((2 * k) + 1, 2 * sides) / directionAt(1, 2 * sides).y * (width / 2), 0);
    }
    Body body;
    pyramid(body, mklamina(body, base), {0, 0, height});
    markChecked(body);
    return body;
}

Body makeTetrahedron(double radius) {
    Body body;
    pyramid(body, mklamina(body, parallelOf(radius, -1.0 / 3, 3)), {0, 0, radius});
    markChecked(body);
    return body;
}

Body makeOctahedron(double radius) {
    Body body;
    const Corner side = mklamina(body, parallelOf(radius, 0, 4));
    pyramid(body, side, {0, 0, radius});
    pyramid(body, side.mate(), {0, 0, -radius});
    markChecked(body);
    return body;
}

/// The bottom is swept into a bowl whose rim zigzags, and five more edges rise from the rim's peaks to the top.
Body makeDodecahedron(double radius) {
    const double outer = std::sqrt((5 + (2 * std::sqrt(5.0))) / 15);
    const double inner = std::sqrt((5 - (2 * std::sqrt(5.0))) / 15);
    Body body;
    const Corner bottom = mklamina(body, parallelOf(radius, -outer, 5));
    Corner side = sweep(body, bottom, parallelOf(radius, -inner, 5));
    std::vector<Corner> peaks;
    for (const Vec3& peak : parallelOf(radius, inner, 5, 1)) {
        peaks.push_back(esplit(body, side, peak));
        side = body.next(peaks.back());
    }
    const std::vector<Vec3> top = parallelOf(radius, outer, 5, 1);
    Corner last = mkev(body, peaks[0], top[0]);
    Corner closing;
    for (const Index k : {1, 2, 3, 4}) {
        const Corner tip = mkev(body, peaks[k], top[k]);
        const Corner chord = mkfe(body, {.from = std::exchange(last, tip), .to = tip}).mate();
        closing = closing.valid() ? closing : chord;
    }
    mkfe(body, {.from = last, .to = closing});
    markChecked(body);
    return body;
}

/// A band of triangles between two pyramids.
Body makeIcosahedron(double radius) {
    const double rise = 1 / std::sqrt(5.0);
    Body body;
    const Corner bottom = mklamina(body, parallelOf(radius, -rise, 5));
    const std::vector walls(body.cornersFrom(bottom).begin(), body.cornersFrom(bottom).end());
    const Corner top = sweep(body, bottom, parallelOf(radius, rise, 5, 1));
    for (const Corner wall : walls) {
        mkfe(body, {.from = body.next(wall), .to = body.previous(wall)});
    }
    pyramid(body, top, {0, 0, radius});
    pyramid(body, bottom.mate(), {0, 0, -radius});
    markChecked(body);
    return body;
}

}  // namespace pinion
