#include "modeler/editing/round_corners.h"

#include <optional>

#include "modeler/editing/rewiring.h"
#include "modeler/shapes/construction.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

Vec3 meanCenterOf(std::span<const ArcEnd> arcs) {
    Vec3 sum(0);
    for (const ArcEnd& arc : arcs) {
        sum += arc.center;
    }
    return sum / static_cast<double>(arcs.size());
}

/// Lays a row of four-sided faces along the sides, within their face. Returns the sides along its far border.
std::vector<Corner> layRow(Body& body, const std::vector<Corner>& sides, std::span<const Vec3> innerPoints) {
    std::vector<Corner> border;
    Corner from = body.previous(sides.front());
    for (const Index k : indicesOf(sides)) {
        const Corner to =
            k < innerPoints.size() ? mkev(body, sides[k + 1], innerPoints[k]) : body.next(body.next(sides[k]));
        border.push_back(mkfe(body, {from, to}).mate());
        from = to;
    }
    return border;
}

/// Like an eighth of a globe: rows that copy one arc shrink towards the pole, where the other two meet.
void fillWithParallels(Body& body, Corner first, int segments, const std::optional<Vec3>& ballCenter) {
    std::vector<Corner> sides{first};
    while (std::ssize(sides) < segments) {
        sides.push_back(body.next(sides.back()));
    }
    const Vec3 start = body.position(first);
    const Vec3 end = body.position(body.head(sides.back()));
    std::vector<Vec3> bulges;
    for (int k = 1; k < segments; ++k) {
        bulges.push_back(body.position(sides[k]) - between(start, end, static_cast<double>(k) / segments));
    }
    for (int row = 1; row < segments; ++row) {
        const Vec3 left = body.position(body.previous(sides.front()));
        const Vec3 right = body.position(body.head(body.next(sides.back())));
        const double scale = glm::distance(left, right) / glm::distance(start, end);
        std::vector<Vec3> points;
        for (int k = 1; k < segments; ++k) {
            const Vec3 point = between(left, right, static_cast<double>(k) / segments) + scale * bulges[k - 1];
            points.push_back(ballCenter ? *ballCenter + glm::distance(start, *ballCenter) * unit(point - *ballCenter)
                                        : point);
        }
        sides = layRow(body, sides, points);
    }
    for (Corner pole = body.previous(sides.front()); const Corner side : sides | std::views::drop(1)) {
        pole = mkfe(body, {pole, side}).mate();
    }
}

/// Rings that shrink towards a pole in the middle.
void fillWithDome(Body& body, FaceId cap, int segments, const Vec3& center) {
    const std::vector<Vec3> rim = positionsOf(body, body.outerLoop(cap));
    Vec3 up(0);
    double height = 0;
    for (const Vec3& point : rim) {
        up += unit(point - center);
        height += glm::distance(point, center) / sizeOf(rim);
    }
    up = unit(up);
    Corner first = body.corner(cap);
    const int rings = (segments + 1) / 2;
    for (int ring = 1; ring < rings; ++ring) {
        const double share = static_cast<double>(ring) / rings;
        std::vector<Vec3> points(rim.size());
        std::ranges::transform(rim, points.begin(), [&](const Vec3& point) {
            return center + std::lerp(glm::distance(point, center), height, share) *
                                unit(between(unit(point - center), up, share));
        });
        first = sweep(body, first, points);
    }
    pyramid(body, first, center + height * up);
}

}  // namespace

void fillRoundCorner(Body& body, FaceId cap, std::span<const ArcEnd> arcs, int segments) {
    const auto countLike = [&](const ArcEnd& arc) { return std::ranges::count(arcs, arc.isConvex, &ArcEnd::isConvex); };
    const bool foldAlike = countLike(arcs.front()) == std::ssize(arcs);
    const Vec3 center = meanCenterOf(arcs);
    if (arcs.size() > 3) {
        if (foldAlike) {
            fillWithDome(body, cap, segments, center);
        }
        return;
    }
    const ArcEnd base =
        std::ranges::max(arcs, {}, [&](const ArcEnd& arc) { return std::pair(-countLike(arc), arc.squareness); });
    const double radius = glm::distance(body.position(base.start), center);
    const bool isBall = foldAlike && std::ranges::all_of(arcs, [&](const ArcEnd& arc) {
                            return glm::distance(arc.center, center) <= 1e-6 * radius;
                        });
    const auto corners = body.corners(cap);
    fillWithParallels(body, *std::ranges::find(corners, base.start, [&](Corner c) { return body.vertex(c); }), segments,
                      isBall ? std::optional(center) : std::nullopt);
}

}  // namespace pinion
