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
    requireShapeSize(height, "A prism's height");
    const Rows<Vec2> loops = prismLoops(outline, holes);

    Body body;
    const Corner rim = mklamina(body, liftedTo(0, loops[0]));
    const FaceId top = body.face(rim);
    const FaceId bottom = body.face(rim.mate());
    sweep(body, rim, liftedTo(height, loops[0]));
    for (Index hole = 1; hole < loops.size(); ++hole) {
        const Corner ring = mklamina(body, liftedTo(0, loops[hole]));
        kfmrh(body, body.face(ring), top);
        kfmrh(body, body.face(ring.mate()), bottom);
        sweep(body, ring, liftedTo(height, loops[hole]));
    }
    markChecked(body);
    return body;
}

}  // namespace pinion
