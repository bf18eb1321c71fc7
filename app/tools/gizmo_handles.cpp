#include "app/tools/gizmo_handles.h"

#include "app/tools/overlay.h"
#include "app/widgets/theme.h"
#include "modeler/geometry/angle.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

double pixelsFromLine(const QPolygonF& line, const QPointF& pixel) {
    double least = std::numeric_limits<double>::infinity();
    for (qsizetype end = 1; end < line.size(); ++end) {
        const Vec2 along = toVec2(line[end] - line[end - 1]);
        const Vec2 offset = toVec2(pixel - line[end - 1]);
        const double share = std::clamp(glm::dot(offset, along) / std::max(glm::dot(along, along), 1e-9), 0.0, 1.0);
        least = std::min(least, glm::distance(offset, along * share));
    }
    return least;
}

QPolygonF circleOnScreen(const QPointF& center, double radius) {
    QPolygonF circle;
    for (int degrees = 0; degrees <= 360; degrees += 6) {
        circle << center + toQPointF(directionAt(degrees) * radius);
    }
    return circle;
}

/// Lays out handles in a frame whose unit is a pixel long.
struct HandleLayout {
    const Camera& camera;
    Transform frame;
    std::vector<GizmoHandle> handles{};

    Vec2 pixelOf(const Vec3& place) const { return camera.project(frame(place * camera.pixelSizeAt(frame.shift))); }

    void addShaft(int axis, bool pointed) {
        const Vec2 foot = pixelOf(Vec3(0));
        const Vec2 tip = pixelOf(glm::dmat3(1)[axis] * arrowLength);
        const double length = glm::distance(foot, tip);
        if (length < 20) {
            return;
        }
        const Vec2 along = (tip - foot) / length;
        const Vec2 across = Vec2(-along.y, along.x) * 5.5;
        const Vec2 neck = tip - along * (pointed ? 10 + (10 * length / arrowLength) : 11);
        QPolygonF head{toQPointF(tip + across), toQPointF(neck + across), toQPointF(neck - across),
                       toQPointF(tip - across)};
        if (pointed) {
            // A cone, whose round base shows.
            head = {toQPointF(tip)};
            for (int degrees = 0; degrees <= 180; degrees += 30) {
                head << toQPointF(neck + across * directionAt(degrees).x - along * (2.5 * directionAt(degrees).y));
            }
        }
        handles.push_back({.constraint = {Constraint::Kind::Along, axis},
                           .line = {toQPointF(foot), toQPointF(neck)},
                           .patch = head,
                           .depth = -glm::dot(frame.linear[axis], camera.axes()[2])});
    }

    double roomAt(const Vec2& pixel) const {
        double room = glm::distance(pixel, pixelOf(Vec3(0)));
        for (const GizmoHandle& handle : handles) {
            room = std::min(
                {room, pixelsFromLine(handle.line, toQPointF(pixel)), pixelsFromLine(handle.patch, toQPointF(pixel))});
        }
        return room;
    }

    /// It goes in the quadrant where it has most room.
    void addSquare(int axis) {
        constexpr double near = 52;
        constexpr double far = 70;
        if (std::abs(glm::dot(frame.linear[axis], camera.axes()[2])) < 0.2) {
            return;
        }
        const auto corner = [&](const Vec2& place) { return pixelOf(frameAbout({}, axis).linear * Vec3(place, 0)); };
        const Vec2 signs = std::ranges::max(
            {Vec2(1, 1), Vec2(-1, 1), Vec2(1, -1), Vec2(-1, -1)}, {},
            [&](const Vec2& side) { return std::min(roomAt(corner(side * (near + far) / 2.0)), 26.0); });
        GizmoHandle square{.constraint = {Constraint::Kind::Across, axis}, .depth = 2};
        for (const Vec2& place : {Vec2(near, near), Vec2(far, near), Vec2(far, far), Vec2(near, far)}) {
            square.patch << toQPointF(corner(place * signs));
        }
        handles.push_back(square);
    }
};

}  // namespace

Transform frameAbout(const Transform& frame, int axis) {
    return {{frame.linear[(axis + 1) % 3], frame.linear[(axis + 2) % 3], frame.linear[axis]}, frame.shift};
}

std::vector<GizmoHandle> gizmoHandles(GizmoMode mode, const Transform& frame, const Camera& camera) {
    if (!camera.isInFront(frame.shift)) {
        return {};
    }
    HandleLayout layout{camera, frame};
    std::vector<GizmoHandle>& handles = layout.handles;
    for (int axis = 0; axis < 3; ++axis) {
        if (mode == GizmoMode::Rotate) {
            handles.push_back({.constraint = {Constraint::Kind::Along, axis},
                               .line = arcOnScreen(camera, frameAbout(frame, axis), ringRadius),
                               .depth = -static_cast<double>(axis)});
        } else {
            layout.addShaft(axis, mode == GizmoMode::Move);
        }
    }
    for (int axis = 0; axis < 3 && mode != GizmoMode::Rotate; ++axis) {
        layout.addSquare(axis);
    }
    const QPointF center = toQPointF(camera.project(frame.shift));
    if (mode == GizmoMode::Scale) {
        handles.push_back({.line = circleOnScreen(center, arrowLength + 14), .depth = 3});
    }
    handles.push_back({.patch = circleOnScreen(center, 4.75), .isHub = true, .depth = -3});
    std::ranges::sort(handles, std::greater{},
                      [](const GizmoHandle& handle) { return std::pair(handle.depth, handle.constraint.axis); });
    return handles;
}

const GizmoHandle* handleAt(const std::vector<GizmoHandle>& handles, const QPointF& pixel) {
    const GizmoHandle* nearest = nullptr;
    double least = 6;
    for (const GizmoHandle& handle : handles) {
        const double fromPatch =
            handle.patch.containsPoint(pixel, Qt::OddEvenFill) ? 0 : pixelsFromLine(handle.patch, pixel);
        // Every shaft starts at the hub, which would otherwise lose to them.
        const double pixels =
            std::min(handle.isHub && fromPatch < 4 ? 0 : fromPatch, pixelsFromLine(handle.line, pixel));
        if (pixels <= least) {
            least = pixels;
            nearest = &handle;
        }
    }
    return nearest;
}

void paintHandle(QPainter& painter, const GizmoHandle& handle, bool hovered) {
    const Theme& theme = Theme::current();
    const bool isFree = handle.constraint.kind == Constraint::Kind::Free;
    QColor color = axisColor(handle.constraint.axis).lighter(hovered ? 125 : 100);
    if (isFree) {
        const QColor plain = handle.isHub ? QColor(Qt::white) : theme.muted;
        color = hovered ? theme.accent : plain;
    }
    const QPen rim(hovered && !isFree ? theme.text : toQColor(theme.scene.edge), handle.isHub || hovered ? 1.25 : 0.9,
                   Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    paintStroke(painter, handle.line, color, (isFree ? 1.5 : 2.5) + (hovered ? 1.25 : 0));
    if (handle.constraint.kind == Constraint::Kind::Across && !hovered) {
        color.setAlpha(200);
    }
    painter.setPen(rim);
    painter.setBrush(color);
    painter.drawPolygon(handle.patch);
}

}  // namespace pinion
