#include "app/tools/slide.h"

#include "app/commands/element_sets.h"
#include "app/commands/new_part.h"
#include "modeler/analysis/nearest.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

std::optional<Vec3> travelAcross(const Transform& frame, int axis, const Pointing& pointing) {
    const Plane plane{frame.linear[axis], frame.shift};
    const std::optional<Vec3> from = pointInPlane(pointing.camera, pointing.from, plane);
    const std::optional<Vec3> to = pointInPlane(pointing.camera, pointing.to, plane);
    if (!from || !to) {
        return {};
    }
    Vec3 offset = (*to - *from) * frame.linear;
    offset[axis] = 0;
    return offset;
}

}  // namespace

std::optional<double> travelAlong(const Transform& frame, int axis, const Pointing& pointing) {
    const Camera& camera = pointing.camera;
    const Vec3 direction = frame.linear[axis];
    const Vec3 sight = camera.rayThrough(camera.project(frame.shift)).direction;
    const Vec3 facing = sight - direction * glm::dot(sight, direction);
    if (glm::length(facing) < 0.15) {
        // The axis points at the viewer, so up on screen stands for towards them.
        const double pixels = (pointing.to.y - pointing.from.y) * glm::sign(glm::dot(sight, direction));
        return pixels * camera.pixelSizeAt(frame.shift);
    }
    const Plane plane{unit(facing), frame.shift};
    const std::optional<Vec3> from = pointInPlane(camera, pointing.from, plane);
    const std::optional<Vec3> to = pointInPlane(camera, pointing.to, plane);
    return from && to ? std::optional(glm::dot(*to - *from, direction)) : std::nullopt;
}

int groundAxisOf(const Transform& frame, const Camera& camera) {
    const Vec3 sight = camera.axes()[2] * frame.linear;
    return std::abs(sight.z) > 0.2 ? 2 : largestAxis(sight);
}

Slide::Slide(const Grip& grip, const Scene& scenery)
    : grip_(grip),
      scenery_(scenery),
      extent_(extentOf(grip.bodies, grip.frame.linear)),
      bounds_(extentOf(grip.bodies)) {
    bounds_ = bounds_.grown(toleranceOf(bounds_, 0));
}

void Slide::addStops(const SceneItem& item, int axis, std::vector<Stop>& stops) const {
    const Body& body = item.mesh->body;
    const Vec3 direction = grip_.frame.linear[axis];
    const Vec3 ownDirection = direction * item.placement.linear;
    const auto add = [&](const Vec3& ownPoint, SnapKind kind, const Box& ownBounds, double source) {
        const Vec3 point = item.placement(ownPoint);
        if (const Box bounds = movedBounds(ownBounds, item.placement); !bounds_.contains(bounds)) {
            stops.push_back({glm::dot(point, direction) - source, {point, kind, item.id}, bounds});
        }
    };
    const double middle = extent_.center()[axis];
    for (const FaceId face : body.faces()) {
        const FittedPlane plane = body.plane(face);
        const double agreement = glm::dot(plane.normal, ownDirection);
        if (std::abs(agreement) > 1 - 1e-12) {
            const Vec3 center = plane.snapped(centerOf(body, body.outerLoop(face)));
            add(center, SnapKind::Face, boundsOf(body, face), extent_.min[axis]);
            add(center, SnapKind::Face, boundsOf(body, face), extent_.max[axis]);
        }
    }
    for (const Vec3& center : holeCentersOf(body)) {
        add(center, SnapKind::HoleCenter, {center, center}, middle);
    }
    if (body.vertexCount() > 0) {
        const auto heightOf = [&](VertexId vertex) { return glm::dot(body.position(vertex), ownDirection); };
        const Vec3 low = body.position(std::ranges::min(body.vertices(), {}, heightOf));
        const Vec3 high = body.position(std::ranges::max(body.vertices(), {}, heightOf));
        add(low, SnapKind::Vertex, {low, low}, extent_.max[axis]);
        add(high, SnapKind::Vertex, {high, high}, extent_.min[axis]);
        add(item.mesh->bounds.center(), SnapKind::Center, item.mesh->bounds, middle);
    }
}

const std::vector<Slide::Stop>& Slide::stopsAlong(int axis) {
    // This runs on the interface's thread, so in a very large scene only the nearest parts are looked at.
    constexpr std::size_t mostFaces = 250'000;
    std::optional<std::vector<Stop>>& known = stops_.at(axis);
    if (known) {
        return *known;
    }
    std::vector<std::pair<double, const SceneItem*>> items;
    for (const SceneItem& item : scenery_.items()) {
        items.emplace_back(gapBetween(item.bounds(), bounds_), &item);
    }
    std::ranges::sort(items);
    std::vector<Stop> stops;
    std::size_t faces = 0;
    for (const auto& [gap, item] : items) {
        if (faces + item->mesh->body.faceCount() <= mostFaces) {
            faces += item->mesh->body.faceCount();
            addStops(*item, axis, stops);
        }
    }
    return known.emplace(std::move(stops));
}

const Slide::Stop* Slide::stopNear(const Vec3& offset, int axis, const Camera& camera) {
    constexpr double reachInPixels = 7;
    constexpr double neighborhoodInPixels = 250;
    const Vec3 shift = grip_.frame.linear * offset;
    const Box moved{bounds_.min + shift, bounds_.max + shift};
    const double pixel = camera.pixelSizeAt(grip_.frame(offset));
    const Stop* best = nullptr;
    double least = std::numeric_limits<double>::infinity();
    for (const Stop& stop : stopsAlong(axis)) {
        const double miss = std::abs(stop.offset - offset[axis]) / pixel;
        const double gap = gapBetween(stop.bounds, moved) / pixel;
        // Of stops that agree, a face is named before a vertex, and a near one before a far one.
        const double cost = miss + (stop.target.kind == SnapKind::Vertex ? 1 : 0) + (gap / neighborhoodInPixels / 2);
        if (miss <= reachInPixels && gap <= neighborhoodInPixels && cost < least) {
            least = cost;
            best = &stop;
        }
    }
    return best;
}

std::optional<Slide::Place> Slide::snappedToModel(const Vec3& offset, const Camera& camera) const {
    const std::optional<Snap> snap = snapToModel(scenery_, camera, camera.project(grip_.frame(offset)));
    if (!snap || !(snap->isPoint() || grip_.holdsCorner) || bounds_.contains({snap->point, snap->point})) {
        return {};
    }
    return Place{(snap->point - grip_.frame.shift) * grip_.frame.linear, snap};
}

std::optional<Slide::Place> Slide::follow(const Pointing& pointing) {
    const Camera& camera = pointing.camera;
    const bool isFree = grip_.constraint.kind == Constraint::Kind::Free;
    const Constraint way =
        isFree ? Constraint{Constraint::Kind::Across, groundAxisOf(grip_.frame, camera)} : grip_.constraint;
    std::optional<Vec3> loose;
    if (way.kind == Constraint::Kind::Across) {
        loose = travelAcross(grip_.frame, way.axis, pointing);
    } else if (const std::optional<double> travel = travelAlong(grip_.frame, way.axis, pointing)) {
        loose = glm::dmat3(1)[way.axis] * *travel;
    }
    if (!loose || pointing.from == pointing.to) {
        return loose ? std::optional(Place{}) : std::nullopt;
    }
    if (const std::optional<Place> place = pointing.snaps && isFree ? snappedToModel(*loose, camera) : std::nullopt) {
        return place;
    }
    // Even without snapping, digits finer than a pixel would be noise.
    const double step = gridStepAt(camera, grip_.frame.shift, grip_.unit.millimeters) / (pointing.snaps ? 1 : 100);
    Place place;
    for (int axis = 0; axis < 3; ++axis) {
        const Stop* stop = pointing.snaps && way.allows(axis) ? stopNear(*loose, axis, camera) : nullptr;
        place.offset[axis] = stop != nullptr ? stop->offset : snapped((*loose)[axis], step);
        if (stop != nullptr && (!place.snap || stop->offset != 0)) {
            place.snap = stop->target;
        }
    }
    if (pointing.snaps && !place.snap) {
        place.snap = {grip_.frame(place.offset), SnapKind::Grid};
    }
    return place;
}

}  // namespace pinion
