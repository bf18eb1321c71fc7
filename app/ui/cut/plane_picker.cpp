#include "app/ui/cut/plane_picker.h"

#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "render/scene/pick.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

std::optional<Plane> planeFacing(const Vec3& eye, const Vec3& a, const Vec3& b, const Vec3& c) {
    constexpr double inLine = 1e-9;
    const Vec3 across = glm::cross(b - a, c - a);
    if (glm::length(across) <= inLine * glm::distance(a, b) * glm::distance(a, c)) {
        return {};
    }
    return Plane{unit(glm::dot(across, eye - a) < 0 ? -across : across), a};
}

}  // namespace

QString PlanePicker::hint() const {
    if (source_ == PlaneSource::Face) {
        return QObject::tr("Click the face to put the plane on");
    }
    if (source_ == PlaneSource::Points) {
        return QObject::tr("Click point %1 of 3").arg(points_.size() + 1);
    }
    return points_.empty() ? QObject::tr("Drag a line across the model") : QObject::tr("Click the end of the line");
}

std::optional<Snap> PlanePicker::pointAt(const PointerEvent& event) const {
    const Camera& camera = shell_.viewport().camera();
    const std::optional<Snap> snap = snapToModel(shell_.viewport().stage(), camera, event.position);
    if (source_ == PlaneSource::Points || (snap && snap->isPoint() && isSnapping(shell_, event.modifiers))) {
        return snap;
    }
    return Snap{camera.unproject(event.position), SnapKind::Step};
}

std::optional<Plane> PlanePicker::click(const PointerEvent& event) {
    const Stage& stage = shell_.viewport().stage();
    const Camera& camera = shell_.viewport().camera();
    if (source_ == PlaneSource::Face) {
        const std::optional<Hit> hit = pick(stage, camera, event.position, {.kind = ElementKind::Face});
        return hit ? std::optional(planeInWorld(stage.items()[hit->item], {hit->element})) : std::nullopt;
    }
    const std::optional<Snap> snap = pointAt(event);
    if (!snap || std::ranges::count(points_, snap->point) > 0) {
        return {};
    }
    if (points_.size() + 1 < (source_ == PlaneSource::Line ? 2 : 3)) {
        points_.push_back(snap->point);
        return {};
    }
    // A line's plane holds the line of sight, and faces up the screen or else to its right.
    const Vec3 sight = camera.rayThrough(camera.project(points_[0])).direction * camera.distance();
    const Vec3 upAndRight = (camera.axes()[1] + 0.5 * camera.axes()[0]) * camera.distance();
    const std::optional<Plane> plane =
        source_ == PlaneSource::Line ? planeFacing(points_[0] + upAndRight, points_[0], snap->point, points_[0] + sight)
                                     : planeFacing(camera.eye(), points_[0], points_[1], snap->point);
    if (!plane) {
        throw Error("Those points lie in one line, so they make no plane. Click another.");
    }
    return plane;
}

void PlanePicker::move(const PointerEvent& event) {
    Viewport& viewport = shell_.viewport();
    if (source_ == PlaneSource::Face) {
        const std::optional<Hit> hit =
            pick(viewport.stage(), viewport.camera(), event.position, {.kind = ElementKind::Face});
        viewport.setHover(hit ? std::optional(Mark{hit->id, {ElementKind::Face, {hit->element}}}) : std::nullopt);
    } else {
        pointer_ = pointAt(event);
        viewport.updateOverlay();
    }
}

void PlanePicker::paint(QPainter& painter) const {
    const Camera& camera = shell_.viewport().camera();
    QPolygonF line;
    for (const Vec3& point : points_) {
        line << toQPointF(camera.project(point));
    }
    const QPolygonF clicked = line;
    if (pointer_ && !line.empty()) {
        line << toQPointF(camera.project(pointer_->point)) << line.first();
        paintStroke(painter, line, axisColor(-1), 1.5);
    }
    for (const QPointF& pixel : clicked) {
        paintDot(painter, pixel, axisColor(-1));
    }
    if (pointer_ && pointer_->kind < SnapKind::Grid) {
        paintSnap(painter, camera, *pointer_);
    }
}

std::optional<Plane> planeOfSelection(const Workspace& workspace, const Vec3& eye) {
    const auto& [kind, items, clicked] = workspace.elements();
    const auto bodyOf = [&](const Element& element) -> const Body& {
        return workspace.presentations().at(element.part)->mesh.body;
    };
    const auto worldOf = [&](const Element& element) { return workspace.document().worldTransform(element.part); };
    if (kind == ElementKind::Face && items.size() == 1) {
        const Plane own = bodyOf(items[0]).plane(FaceId{items[0].index});
        const Transform world = worldOf(items[0]);
        return own.normal == Vec3(0) ? std::nullopt
                                     : std::optional(Plane{world.linear * own.normal, world(own.anchor)});
    }
    if (kind != ElementKind::Vertex || items.size() != 3) {
        return {};
    }
    const auto at = [&](std::size_t k) {
        return worldOf(items[k])(bodyOf(items[k]).position(VertexId{items[k].index}));
    };
    return planeFacing(eye, at(0), at(1), at(2));
}

}  // namespace pinion
