#include "modeler/editing/drawing.h"

#include <numbers>

#include "modeler/analysis/places.h"
#include "modeler/editing/rewiring.h"
#include "modeler/topology/euler.h"

namespace pinion {

void FaceDrawing::drawLine(const Vec3& from, const Vec3& to) {
    const Vec3 start = footIn(plane_, from);
    const Vec3 end = footIn(plane_, to);
    const double length = glm::distance(start, end);
    if (length <= snap_) {
        return;
    }
    putVertexAt(start);
    putVertexAt(end);
    splitEdgesAcross(start, end);

    const Vec3 direction = unit(end - start);
    std::vector<std::pair<double, VertexId>> stops;
    for (const Corner corner : corners()) {
        const Vec3 offset = body_->position(corner) - start;
        const double along = glm::dot(offset, direction);
        if (along >= -snap_ && along <= length + snap_ && glm::length(offset - along * direction) <= 2 * snap_) {
            stops.emplace_back(along, body_->vertex(corner));
        }
    }
    std::ranges::sort(stops);
    stops.erase(std::ranges::unique(stops).begin(), stops.end());
    for (std::size_t k = 1; k < stops.size(); ++k) {
        join(stops[k - 1].second, stops[k].second);
    }
}

void FaceDrawing::tidy() {
    for (const FaceId piece : pieces_) {
        removeLooseEnds(*body_, piece);
    }
    for (const VertexId vertex : made_) {
        if (body_->contains(vertex)) {
            removeIfStraight(*body_, vertex, snap_);
        }
    }
}

std::vector<Corner> FaceDrawing::corners() const {
    std::vector<Corner> all;
    for (const FaceId piece : pieces_) {
        std::ranges::copy(body_->corners(piece), std::back_inserter(all));
    }
    return all;
}

FaceId FaceDrawing::pieceAround(const Vec3& point) const {
    const auto found = std::ranges::find_if(pieces_, [&](FaceId piece) {
        return std::ranges::count_if(
                   body_->loops(piece),
                   [&](LoopId loop) { return surrounds(positionsOf(*body_, loop), point, plane_.normal); }) %
                   2 ==
               1;
    });
    return found == pieces_.end() ? FaceId{} : *found;
}

void FaceDrawing::putVertexAt(const Vec3& point) {
    const std::vector<Corner> all = corners();
    if (std::ranges::any_of(all, [&](Corner c) { return glm::distance(body_->position(c), point) <= snap_; })) {
        return;
    }
    const auto side = std::ranges::find_if(
        all, [&](Corner c) { return c.hasEdge() && distanceToEdge(*body_, c.edge(), point) <= snap_; });
    if (side != all.end()) {
        const Vec3 start = body_->position(*side);
        const Vec3 direction = unit(vectorOf(*body_, *side));
        made_.push_back(body_->vertex(esplit(*body_, *side, start + glm::dot(point - start, direction) * direction)));
    } else if (const FaceId piece = pieceAround(point); piece.valid()) {
        const Corner tip = mkev(*body_, body_->corner(piece), point);
        made_.push_back(body_->vertex(tip));
        kemr(*body_, tip.mate());
    }
}

void FaceDrawing::splitEdgesAcross(const Vec3& from, const Vec3& to) {
    const Plane wall{unit(glm::cross(plane_.normal, to - from)), from};
    for (const Corner side : corners()) {
        const Vec3 start = body_->position(side);
        const Vec3 end = body_->position(body_->head(side));
        const auto [low, high] = std::minmax({wall.height(start), wall.height(end)});
        if (low < -2 * snap_ && high > 2 * snap_) {
            const Vec3 crossing = wall.crossing(start, end);
            if (glm::dot(crossing - from, crossing - to) < 0) {
                made_.push_back(body_->vertex(esplit(*body_, side, crossing)));
            }
        }
    }
}

Corner FaceDrawing::cornerTowards(const Vec3& point, FaceId piece, const Vec3& direction) const {
    // It is the corner whose side is the first to be met, turning clockwise from the direction. Where the face touches
    // itself, those corners belong to several vertices.
    std::pair nearest(4 * std::numbers::pi, Corner{});
    for (const Corner corner : body_->corners(piece)) {
        if (glm::distance(body_->position(corner), point) <= snap_) {
            const Vec3 side = vectorOf(*body_, corner);
            const double angle =
                std::atan2(glm::dot(glm::cross(side, direction), plane_.normal), glm::dot(side, direction));
            nearest = std::min(nearest, std::pair(angle < 0 ? angle + (2 * std::numbers::pi) : angle, corner));
        }
    }
    return nearest.second;
}

void FaceDrawing::join(VertexId from, VertexId to) {
    const Vec3 start = body_->position(from);
    const Vec3 end = body_->position(to);
    const Vec3 middle = between(start, end, 0.5);
    const FaceId piece = pieceAround(middle);
    const auto runsAlong = [&](Corner c) { return c.hasEdge() && distanceToEdge(*body_, c.edge(), middle) <= snap_; };
    if (!piece.valid() || glm::distance(start, end) <= snap_ || std::ranges::any_of(body_->corners(piece), runsAlong)) {
        return;
    }
    const Corner first = cornerTowards(start, piece, end - start);
    const Corner second = cornerTowards(end, piece, start - end);
    if (first.valid() && second.valid()) {
        const Corner side = joinCorners(*body_, first, second, plane_.normal);
        if (body_->face(side) != body_->face(side.mate())) {
            pieces_.push_back(body_->face(body_->face(side) == piece ? side.mate() : side));
        }
    }
}

}  // namespace pinion
