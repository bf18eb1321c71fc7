#include "app/ui/cut/plane_handles.h"

#include "app/commands/new_part.h"
#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/tools/slide.h"
#include "app/widgets/theme.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr double tiltRingRadius = 44;

/// Clear of the view's edges, and of the bars along its top and bottom.
bool hasRoomAt(const Camera& camera, const Vec3& point, double room) {
    const Vec2 pixel = camera.project(point);
    return camera.isInFront(point) && pixel.x > room && pixel.x < camera.size().x - room && pixel.y > room + 30 &&
           pixel.y < camera.size().y - room - 60;
}

/// Sorted. A scan has too many vertices for any one to be meant.
std::vector<double> offsetsOfVertices(const std::vector<SceneItem>& items, const Vec3& normal) {
    constexpr Index mostVertices = 5000;
    std::vector<double> offsets;
    for (const SceneItem& item : items) {
        if (const Body& body = item.mesh->body; item.isOpaque() && body.vertexCount() <= mostVertices) {
            for (const VertexId vertex : body.vertices()) {
                offsets.push_back(glm::dot(normal, item.placement(body.position(vertex))));
            }
        }
    }
    std::ranges::sort(offsets);
    return offsets;
}

}  // namespace

/// In the middle of the side of the sheet that is furthest right, where the handles cover no solid.
Transform PlaneHandles::frame() const {
    const Camera& camera = shell_.viewport().camera();
    const Sheet sheet = view_.sheet();
    const glm::dmat3 axes = uprightAxes(sheet.plane.normal);
    if (hold_) {
        const Vec3 old = hold_->frame.shift;
        return {axes, hold_->turning ? old : old - sheet.plane.normal * sheet.plane.height(old)};
    }
    for (const double share : {1.0, 0.8, 0.5}) {
        std::optional<Vec3> best;
        for (const Vec3& side : {Vec3(1, 0, 0), Vec3(-1, 0, 0), Vec3(0, 1, 0), Vec3(0, -1, 0)}) {
            const Vec3 point = sheet.placement()(side * share);
            if (hasRoomAt(camera, point, 70) && (!best || camera.project(point).x > camera.project(*best).x)) {
                best = point;
            }
        }
        if (best) {
            return {axes, *best};
        }
    }
    const std::optional<Vec3> inView = pointInPlane(camera, camera.size() / 2.0, sheet.plane);
    return {axes, hasRoomAt(camera, sheet.plane.anchor, 0) ? sheet.plane.anchor : inView.value_or(sheet.plane.anchor)};
}

std::vector<GizmoHandle> PlaneHandles::handles() const {
    const Camera& camera = shell_.viewport().camera();
    const Transform axes = frame();
    std::vector<GizmoHandle> made;
    if (!camera.isInFront(axes.shift)) {
        return made;
    }
    for (const int axis : {0, 1}) {
        made.push_back({.constraint = {Constraint::Kind::Along, axis},
                        .line = arcOnScreen(camera, frameAbout(axes, axis), tiltRingRadius)});
    }
    std::ranges::copy_if(
        gizmoHandles(GizmoMode::Move, axes, camera), std::back_inserter(made),
        [](const GizmoHandle& handle) { return handle.constraint == Constraint{Constraint::Kind::Along, 2}; });
    return made;
}

int PlaneHandles::axisAt(const Vec2& pixel) const {
    const std::vector<GizmoHandle> all = handles();
    const GizmoHandle* handle = handleAt(all, toQPointF(pixel));
    return handle != nullptr ? handle->constraint.axis : -1;
}

std::optional<Vec3> PlaneHandles::pointOnSheet(const Vec2& pixel) const {
    const Sheet sheet = view_.sheet();
    const std::optional<Vec3> point = pointInPlane(shell_.viewport().camera(), pixel, sheet.plane);
    const bool within =
        point && largestMagnitude((*point - sheet.plane.anchor) * uprightAxes(sheet.plane.normal)) <= sheet.halfWidth;
    return within ? point : std::nullopt;
}

void PlaneHandles::press(const PointerEvent& event) {
    const Camera& camera = shell_.viewport().camera();
    const int axis = axisAt(event.position);
    const std::optional<Vec3> onSheet = pointOnSheet(event.position);
    if (axis < 0 && !onSheet) {
        return;
    }
    view_.setPlaying(false);
    Hold hold{
        .axis = axis < 0 ? 2 : axis, .frame = frame(), .start = view_.active(), .hinge = view_.sheet().plane.anchor};
    hold.grabbed = axis < 0 && onSheet ? *onSheet : camera.unproject(event.position, camera.depthOf(hold.frame.shift));
    if (hold.axis == 2) {
        hold.vertexOffsets = offsetsOfVertices(view_.wholeItems(), hold.start.normal);
    } else {
        hold.turning = makeRotateDrag({.frame = hold.frame, .constraint = {Constraint::Kind::Along, axis}});
    }
    hold_ = std::move(hold);
}

void PlaneHandles::move(const PointerEvent& event) {
    pointer_ = event.position;
    const Camera& camera = shell_.viewport().camera();
    if (!hold_) {
        hovered_ = axisAt(event.position);
    } else if (event.dragged) {
        hold_->moved = true;
        const Pointing pointing{camera, camera.project(hold_->grabbed), event.position,
                                isSnapping(shell_, event.modifiers)};
        hold_->turning ? tilt(*hold_, pointing) : slide(*hold_, pointing);
    }
    shell_.viewport().updateOverlay();
}

void PlaneHandles::slide(Hold& hold, const Pointing& pointing) {
    const std::optional<double> travel = travelAlong({hold.frame.linear, hold.grabbed}, 2, pointing);
    if (!travel) {
        return;
    }
    const Unit& unit = shell_.workspace().document().unit();
    const double scale = glm::length(hold.start.normal);
    const double loose = hold.start.offset + (*travel * scale * hold.start.facing());
    const double step = gridStepAt(pointing.camera, hold.grabbed, unit.millimeters);
    double offset = snapped(loose, pointing.snaps ? step : step / 10);
    hold.readout.clear();
    if (pointing.snaps && !hold.vertexOffsets.empty()) {
        const double nearest =
            std::ranges::min(hold.vertexOffsets, {}, [loose](double each) { return std::abs(each - loose); });
        if (std::abs(nearest - loose) < scale * snapReach * pointing.camera.pixelSizeAt(hold.grabbed)) {
            offset = nearest;
            hold.readout = "  ·  " + labelOf(SnapKind::Vertex);
        }
    }
    hold.readout.prepend(QString::fromStdString(hold.start.offsetText(offset, unit)));
    view_.slideTo(offset);
}

void PlaneHandles::tilt(Hold& hold, const Pointing& pointing) {
    if (const std::optional<DragStep> step = hold.turning->follow(pointing); step && step->motion) {
        const double degrees = step->arguments["degrees"].number();
        hold.readout = QString::fromStdString(numberText(degrees)) + "°";
        view_.move(degrees == 0 ? hold.start
                                : hold.start.through(hold.hinge, step->motion->linear * hold.frame.linear[2]));
    }
}

bool PlaneHandles::release() {
    const bool moved = hold_ && hold_->moved;
    hold_.reset();
    if (moved) {
        view_.keepMove();
    }
    shell_.viewport().updateOverlay();
    return moved;
}

bool PlaneHandles::cancel() {
    if (!std::exchange(hold_, {})) {
        return false;
    }
    view_.dropMove();
    return true;
}

void PlaneHandles::paint(QPainter& painter) const {
    const Camera& camera = shell_.viewport().camera();
    const Theme& theme = Theme::current();
    paintEquation(painter);
    for (GizmoHandle handle : handles()) {
        const bool lit = handle.constraint.axis == (hold_ ? hold_->axis : hovered_);
        if (handle.constraint.axis == 2) {
            handle.constraint.axis = -1;
            paintHandle(painter, handle, lit);
        } else {
            paintStroke(painter, handle.line, lit ? theme.text : theme.accent, lit ? 2.75 : 1.75);
        }
    }
    if (const Vec3 hub = frame().shift; camera.isInFront(hub)) {
        paintDot(painter, toQPointF(camera.project(hub)), theme.accent);
    }
    if (hold_ && hold_->moved) {
        paintPill(painter, pillBeside(toQPointF(pointer_), {16, 18}, hold_->readout, camera.size()), hold_->readout,
                  theme.text);
    }
}

/// Above the corner of the sheet that is nearest the top left of the view.
void PlaneHandles::paintEquation(QPainter& painter) const {
    const Camera& camera = shell_.viewport().camera();
    std::optional<Vec2> best;
    for (const Vec3& corner : cornersOf(view_.sheet())) {
        const Vec2 pixel = camera.project(corner);
        if (camera.isInFront(corner) && (!best || pixel.x + pixel.y < best->x + best->y)) {
            best = pixel;
        }
    }
    if (best) {
        const QString text = QString::fromStdString(view_.active().equation(shell_.workspace().document().unit()));
        const QPointF corner(best->x, std::max(best->y, 76.0));
        paintPill(painter, pillBeside(corner, {1, -10}, text, camera.size()), text, Theme::current().accent,
                  Theme::current().accent);
    }
}

}  // namespace pinion
