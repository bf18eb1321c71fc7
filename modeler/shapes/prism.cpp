#include <algorithm>

#include "modeler/polygons/region.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/outline.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// The outline anticlockwise, then the holes clockwise.
Rows<Vec2> prismLoops(const Outline& outline, const std::vector<Outline>& holes) {
    std::size_t points = outline.size();
    for (const Outline& hole : holes) {
        points += hole.size();
    }
    requireShapeFaces(static_cast<double>(points + 2), "A prism");

    Rows<Vec2> loops;
    loops.addRow(tidyOutline(outline, Turning::Anticlockwise, "A prism's outline"));
    for (const Index i : indicesOf(holes)) {
        loops.addRow(tidyOutline(holes[i], Turning::Clockwise, fmt::format("A prism's hole {}", i + 1)));
    }
    if (!holes.empty() && !boundsRegion(loops)) {
        throw Error("A prism's holes must lie inside its outline, clear of it and of each other.");
    }
    return loops;
}

std::vector<Vec3> liftedTo(double z, std::span<const Vec2> loop) {
    std::vector<Vec3> points(loop.size());
    std::ranges::transform(loop, points.begin(), [z](const Vec2& point) { return Vec3(point, z); });
    return points;
}

}  // namespace

Body makePrism(const Outline& outline, const std::vector<Outline>& holes, double height) {
    Shape shape{prismLoops(outline, holes), {false}};
    shape.isRing.resize(shape.loops.size(), true);
    return makePrism(shape, height);
}

Body makePrism(const Shape& shape, double height) {
    requireShapeSize(height, "A prism's height");
    Body body;
    FaceId top;
    FaceId bottom;
    for (const Index loop : indicesOf(shape.loops)) {
        const Corner rim = mklamina(body, liftedTo(0, shape.loops[loop]));
        if (shape.isRing[loop]) {
            kfmrh(body, body.face(rim), top);
            kfmrh(body, body.face(rim.mate()), bottom);
        } else {
            top = body.face(rim);
            bottom = body.face(rim.mate());
        }
        sweep(body, rim, liftedTo(height, shape.loops[loop]));
    }
    markChecked(body);
    return body;
}

}  // namespace pinion
