#include "modeler/editing/moving_surface.h"

#include "modeler/editing/rewiring.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {

MovingSurface::MovingSurface(Body solid, std::vector<double> speeds, double slack)
    : body_(std::move(solid)), speeds_(std::move(speeds)), slack_(slack), courses_(body_.records().vertices.slots()) {
    for (const VertexId vertex : body_.vertices()) {
        courses_[vertex.index].start = body_.position(vertex);
    }
}

Body MovingSurface::body() const {
    Body moved = body_;
    for (const VertexId vertex : body_.vertices()) {
        moveVertex(moved, vertex, placeOf(vertex));
    }
    for (const FaceId face : body_.faces()) {
        FittedPlane& plane = Wiring(moved).touch(face).plane;
        plane.anchor += plane.normal * (now_ * speeds_[face.index]);
    }
    return moved;
}

Vec3 MovingSurface::placeOf(VertexId vertex) const {
    const Course& course = courses_[vertex.index];
    return course.start + (now_ - course.since) * course.velocity;
}

Vec3 MovingSurface::rayOf(Corner side) const {
    const Vec3 way = gapOf(side) == Vec3(0) ? driftOf(side) : gapOf(side);
    const Vec3 line = glm::cross(planeOf(side).normal, planeOf(side.mate()).normal);
    if (squaredLength(line) < 1e-20) {
        return unit(way);
    }
    return unit(glm::dot(line, way) < 0 ? -line : line);
}

bool MovingSurface::isOrdinary(VertexId vertex) const {
    std::set<VertexId> neighbors;
    return std::ranges::all_of(body_.corners(vertex), [&](Corner side) {
        return side.hasEdge() && body_.face(side) != body_.face(side.mate()) &&
               neighbors.insert(body_.head(side)).second;
    });
}

void MovingSurface::setCourse(VertexId vertex, const Vec3& place, const Vec3& velocity) {
    courses_.resize(std::max<std::size_t>(courses_.size(), vertex.index + 1));
    courses_[vertex.index] = {place, now_, velocity};
    steered_.insert(vertex);
}

std::set<VertexId> MovingSurface::takeSteered() {
    std::erase_if(steered_, [this](VertexId vertex) { return !body_.contains(vertex); });
    return std::exchange(steered_, {});
}

MovingPlane MovingSurface::planeOf(Corner side) const {
    const FaceId face = body_.face(side);
    return {normalOf(face), speeds_[face.index]};
}

/// For corners at one place.
bool MovingSurface::sharePlane(Corner a, Corner b) const {
    const MovingPlane first = planeOf(a);
    const MovingPlane second = planeOf(b);
    return first.speed == second.speed && glm::distance(first.normal, second.normal) <= std::max(slack_, 1e-12);
}

MovingSurface::Fan MovingSurface::fanOf(VertexId vertex) const {
    Fan fan;
    std::ranges::copy_if(body_.corners(vertex), std::back_inserter(fan.sides),
                         [this](Corner side) { return !sharePlane(side, side.mate()); });
    if (fan.sides.empty()) {
        fan.sides.push_back(body_.corner(vertex));
    }
    std::ranges::transform(fan.sides, std::back_inserter(fan.planes), [this](Corner side) { return planeOf(side); });
    return fan;
}

bool MovingSurface::steerWhole(VertexId vertex) {
    const std::optional<Vec3> velocity = velocityAmong(fanOf(vertex).planes, slack_);
    if (velocity) {
        setCourse(vertex, placeOf(vertex), *velocity);
    }
    return velocity.has_value();
}

bool MovingSurface::steer(VertexId vertex, Effort effort) {
    if (steerWhole(vertex)) {
        return true;
    }
    Fan fan = fanOf(vertex);
    for (const Index k : indicesOf(fan.sides)) {
        fan.planes[k].ray = rayOf(fan.sides[k]);
    }
    std::vector<CornerPiece> pieces = partedCorner(fan.planes, slack_, Tangles::Refused);
    if (pieces.empty() && effort != Effort::Tree) {
        if (const std::optional<VertexId> other = detachPlane(fan)) {
            return steer(vertex, effort) && steer(*other, effort);
        }
    }
    if (pieces.empty() && effort == Effort::Tangled) {
        pieces = partedCorner(fan.planes, slack_, Tangles::Allowed);
    }
    if (!pieces.empty()) {
        part(vertex, fan.sides, pieces);
    }
    return !pieces.empty();
}

void MovingSurface::part(VertexId vertex, std::vector<Corner> sides, const std::vector<CornerPiece>& pieces) {
    const Vec3 place = placeOf(vertex);
    std::vector<Corner> made;
    for (const CornerPiece& piece : std::span(pieces).first(pieces.size() - 1)) {
        const auto [first, middle, last] = piece.planes;
        made.push_back(vsplit(body_, {sides[middle], body_.nextAtVertex(sides[last]), place}));
        sides[last] = made.back().mate();
        setCourse(body_.vertex(made.back()), place, piece.velocity);
    }
    setCourse(vertex, place, pieces.back().velocity);
    for (const Corner side : made) {
        if (glm::length(driftOf(side)) <= slack_) {
            klve(body_, side);
        }
    }
}

/// If a plane comes to the vertex twice, all that lies between goes to a new vertex. Their edge lies in that plane.
std::optional<VertexId> MovingSurface::detachPlane(const Fan& fan) {
    for (const Index first : indicesOf(fan.sides)) {
        for (Index second = first + 2; second < fan.sides.size(); ++second) {
            if (sharePlane(fan.sides[first], fan.sides[second])) {
                const Vec3 place = placeOf(body_.vertex(fan.sides[first]));
                const Corner made = vsplit(body_, {fan.sides[first + 1], body_.nextAtVertex(fan.sides[second]), place});
                setCourse(body_.vertex(made), place, Vec3(0));
                return body_.vertex(made);
            }
        }
    }
    return std::nullopt;
}

VertexId MovingSurface::collapse(EdgeId edge) {
    const VertexId kept = body_.nvt(edge);
    klve(body_, {edge, Side::P});
    removeDigonsAt(body_, kept);
    return kept;
}

/// Makes an edge between two corners of a face, which needs the face's positions brought up to date.
Corner MovingSurface::link(Corner from, Corner to) {
    const FaceId face = body_.face(from);
    for (const Corner corner : std::vector(body_.corners(face).begin(), body_.corners(face).end())) {
        moveVertex(body_, body_.vertex(corner), placeOf(body_.vertex(corner)));
    }
    const Corner side = joinCorners(body_, from, to, normalOf(face));
    speeds_.resize(body_.records().faces.slots());
    speeds_[body_.face(side).index] = speeds_[body_.face(side.mate()).index] = speeds_[face.index];
    return side;
}

void MovingSurface::divide(Corner corner, Corner side, double tolerance) {
    const Body before = body_;
    const VertexId vertex = body_.vertex(corner);
    const Vec3 place = placeOf(vertex);
    const auto isHere = [&](Corner c) { return glm::distance(placeOf(body_.vertex(c)), place) <= tolerance; };
    Corner target = isHere(side) ? side : body_.next(side);
    if (!isHere(target)) {
        target = esplit(body_, side, place);
        setCourse(body_.vertex(target), place, Vec3(0));
    }
    const bool areJoined = std::ranges::any_of(body_.corners(vertex), [&](Corner c) {
        return body_.head(c) == body_.vertex(target) || vertex == body_.vertex(target);
    });
    if (!areJoined) {
        klve(body_, link(corner, target).mate());
    }
    if (areJoined || !isOrdinary(vertex) || !steer(vertex, Effort::Tree)) {
        body_ = before;
    }
}

}  // namespace pinion
