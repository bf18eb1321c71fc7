#include "modeler/shapes/outline.h"

#include <algorithm>

#include "modeler/core/error.h"
#include "modeler/polygons/region.h"

namespace pinion {
namespace {

double turnBetween(const Vec2& a, const Vec2& b) {
    return (a.x * b.y) - (a.y * b.x);
}

Outline cornersOfOutline(Outline points) {
    const auto repeats = std::ranges::unique(points);
    points.erase(repeats.begin(), repeats.end());
    if (points.size() > 1 && points.front() == points.back()) {
        points.pop_back();
    }
    Outline corners;
    for (const Index i : indicesOf(points)) {
        const Vec2 arriving = points[i] - points[(i + points.size() - 1) % points.size()];
        const Vec2 leaving = points[(i + 1) % points.size()] - points[i];
        if (turnBetween(arriving, leaving) != 0 || glm::dot(arriving, leaving) < 0) {
            corners.push_back(points[i]);
        }
    }
    return corners;
}

double twiceAreaOfOutline(const Outline& outline) {
    double sum = 0;
    for (std::size_t i = 2; i < outline.size(); ++i) {
        sum += turnBetween(outline[i - 1] - outline[0], outline[i] - outline[0]);
    }
    return sum;
}

}  // namespace

Outline tidyOutline(Outline outline, Turning turning, std::string_view what) {
    if (!std::ranges::all_of(outline, [](const Vec2& point) { return isWithinLimit({point, 0}); })) {
        throw Error("{} needs finite points, within {} of the origin.", what, coordinateLimit);
    }
    outline = cornersOfOutline(std::move(outline));
    if (outline.size() < 3) {
        throw Error("{} needs at least 3 points that are not in line.", what);
    }
    if (twiceAreaOfOutline(outline) < 0) {
        std::ranges::reverse(outline);
    }
    Rows<Vec2> loops;
    loops.addRow(outline);
    if (!boundsRegion(loops)) {
        throw Error("{} crosses or touches itself.", what);
    }
    if (turning == Turning::Clockwise) {
        std::ranges::reverse(outline);
    }
    return outline;
}

}  // namespace pinion
