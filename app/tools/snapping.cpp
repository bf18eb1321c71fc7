#include "app/tools/snapping.h"

#include "app/commands/element_sets.h"
#include "app/commands/new_part.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/widgets/theme.h"
#include "render/scene/ground.h"
#include "render/scene/pick.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

/// Keeps the visible point that is nearest a pixel, of those within reach.
struct NearestSnap {
    const Stage& stage;
    const Camera& camera;
    Vec2 pixel;
    double pixels = snapReach;
    std::optional<Snap> snap{};

    void offer(const SceneItem& item, const Vec3& ownPoint, SnapKind kind) {
        const Vec3 point = item.placement(ownPoint);
        const double distance = glm::distance(camera.project(point), pixel);
        if (distance < pixels && camera.isInFront(point) && !item.isClippedAt(point) &&
            !isHidden(stage, camera, point)) {
            pixels = distance;
            snap = {point, kind, item.id};
        }
    }

    /// A hole's centre lies on no face, so no pick finds it.
    void offerHoles() {
        for (const SceneItem& item : stage.items()) {
            if (item.isOpaque()) {
                for (const Vec3& center : holeCentersOf(item.mesh->body)) {
                    offer(item, center, SnapKind::HoleCenter);
                }
            }
        }
    }
};

}  // namespace

std::optional<Snap> snapToModel(const Stage& stage, const Camera& camera, const Vec2& pixel) {
    NearestSnap nearest{stage, camera, pixel};
    std::optional<Snap> fallback;
    if (const auto hit = pick(stage, camera, pixel, {.kind = ElementKind::Vertex, .radius = snapReach, .caps = true})) {
        const SceneItem& item = stage.items()[hit->item];
        return Snap{item.placement(item.mesh->body.position(VertexId{hit->element})), SnapKind::Vertex, item.id};
    }
    if (const auto hit = pick(stage, camera, pixel, {.kind = ElementKind::Face, .caps = true})) {
        const SceneItem& item = stage.items()[hit->item];
        const Body& body = item.mesh->body;
        nearest.offer(item, centerOf(body, body.outerLoop({hit->element})), SnapKind::FaceCenter);
        const Plane plane = planeInWorld(item, {hit->element});
        fallback = {plane.snapped(hit->point - plane.normal * plane.height(hit->point)), SnapKind::Face, item.id};
    }
    if (const auto hit =
            pick(stage, camera, pixel, {.kind = ElementKind::Edge, .radius = snapReach * 2 / 3, .caps = true})) {
        const SceneItem& item = stage.items()[hit->item];
        const Body& body = item.mesh->body;
        const Vec3 from = body.position(body.pvt({hit->element}));
        const Vec3 to = body.position(body.nvt({hit->element}));
        nearest.offer(item, between(from, to, 0.5), SnapKind::Midpoint);
        fallback = {hit->point, SnapKind::Edge, item.id};
    }
    nearest.offerHoles();
    return nearest.snap ? nearest.snap : fallback;
}

std::optional<Snap> snapInPlane(const Stage& stage, const Camera& camera, const Vec2& pixel, const Plane& plane,
                                double unit) {
    const std::optional<Vec3> point = pointInPlane(camera, pixel, plane);
    if (!point) {
        return {};
    }
    const double step = gridStepAt(camera, *point, unit);
    const std::optional<Snap> feature = snapToModel(stage, camera, pixel);
    if (feature && feature->kind != SnapKind::Face && std::abs(plane.height(feature->point)) < 1e-6 * step) {
        return feature;
    }
    const glm::dmat3 axes = axesAcross(plane.normal);
    const Vec3 measured = *point * axes;
    const Vec3 ruled(snapped(measured.x, step), snapped(measured.y, step), glm::dot(plane.anchor, plane.normal));
    return Snap{plane.snapped(axes * ruled), SnapKind::Grid};
}

Plane planeInWorld(const SceneItem& item, FaceId face) {
    const Plane own = item.mesh->body.plane(face);
    return {item.placement.linear * own.normal, item.placement(own.anchor)};
}

std::optional<Vec3> pointInPlane(const Camera& camera, const Vec2& pixel, const Plane& plane) {
    constexpr double grazing = 0.01;
    const Ray ray = camera.rayThrough(pixel);
    const double slope = glm::dot(ray.direction, plane.normal);
    if (std::abs(slope) < grazing || -plane.height(ray.origin) / slope < ray.start) {
        return {};
    }
    return plane.snapped(ray.at(-plane.height(ray.origin) / slope));
}

double gridStepAt(const Camera& camera, const Vec3& point, double unit) {
    return roundLength(12 * std::max(std::abs(camera.pixelSizeAt(point)), 1 / coordinateLimit) / unit) * unit;
}

std::vector<Vec3> holeCentersOf(const Body& body) {
    std::vector<Vec3> centers;
    for (const LoopId loop : body.loops()) {
        if (centers.size() == body.ringCount()) {
            break;
        }
        if (body.isRing(loop)) {
            centers.push_back(centerOf(body, loop));
        }
    }
    return centers;
}

bool isSnapping(Shell& shell, Qt::KeyboardModifiers modifiers) {
    return shell.actions().spec("snap").checked() != modifiers.testFlag(Qt::ControlModifier);
}

QString labelOf(SnapKind kind) {
    constexpr std::array labels{"Vertex", "Midpoint", "Hole centre", "Face centre", "Centre",
                                "Edge",   "Face",     "Grid",        "15° steps",   "5% steps"};
    return labels.at(static_cast<std::size_t>(kind));
}

void paintSnap(QPainter& painter, const Camera& camera, const Snap& snap) {
    if (!camera.isInFront(snap.point)) {
        return;
    }
    const Theme& theme = Theme::current();
    const QPointF place = toQPointF(camera.project(snap.point));
    const bool onModel = snap.kind < SnapKind::Grid;
    paintDot(painter, place, onModel ? theme.accent : QColor(Qt::white));
    const QString label = labelOf(snap.kind);
    paintPill(painter, pillBeside(place, {8, -8}, label, camera.size()), label, onModel ? theme.accent : theme.muted);
}

}  // namespace pinion
