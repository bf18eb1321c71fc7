#include <glm/trigonometric.hpp>

#include "app/commands/new_part.h"
#include "app/tools/gizmo_handles.h"
#include "app/tools/overlay.h"
#include "app/tools/slide.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

class RotateDrag : public Drag {
public:
    using Drag::Drag;

    Dimension dimension() const override { return Dimension::Angle; }

    std::optional<DragStep> follow(const Pointing& pointing) override {
        const Camera& camera = pointing.camera;
        const Transform ring = frameAbout(grip().frame, grip().constraint.axis);
        const Plane plane{ring.linear[2], ring.shift};
        const std::optional<Vec3> from = pointInPlane(camera, pointing.from, plane);
        const std::optional<Vec3> to = pointInPlane(camera, pointing.to, plane);
        const auto bearingOf = [&](const Vec3& direction) {
            return glm::degrees(std::atan2(glm::dot(direction, ring.linear[1]), glm::dot(direction, ring.linear[0])));
        };
        if (from && to && std::abs(glm::dot(plane.normal, camera.axes()[2])) > 0.2) {
            start_ = bearingOf(*from - ring.shift);
            // It goes the short way from the last angle, so that it can pass half a turn.
            loose_ += std::remainder(bearingOf(*to - ring.shift) - start_ - loose_, 360);
        } else {
            // Seen edge on, the ring's near side rolls with the pointer.
            const Vec3 rolling = unit(glm::cross(plane.normal, camera.axes()[2])) * camera.axes();
            start_ = bearingOf(camera.axes()[2]);
            loose_ = glm::degrees(glm::dot(pointing.to - pointing.from, Vec2(rolling.x, -rolling.y)) / ringRadius);
        }
        DragStep step = stepTo(snapped(loose_, pointing.snaps ? 15 : 0.1));
        if (pointing.snaps) {
            step.snap = {ring.shift, SnapKind::Angle};
        }
        return step;
    }

    DragStep take(std::span<const double> values) override { return stepTo(soleValue(values)); }

    void paint(QPainter& painter, const Camera& camera) const override {
        const int axis = grip().constraint.axis;
        const Transform ring = frameAbout(grip().frame, axis) * Transform::rotation({0, 0, 1}, start_);
        if (!camera.isInFront(ring.shift)) {
            return;
        }
        const QPointF center = toQPointF(camera.project(ring.shift));
        const QPolygonF arc = arcOnScreen(camera, ring, ringRadius, std::fmod(degrees_, 360));
        QColor tint = axisColor(axis);
        tint.setAlpha(80);
        painter.setPen(Qt::NoPen);
        painter.setBrush(tint);
        painter.drawPolygon(QPolygonF(arc) << center);
        paintGuide(painter, camera, ring.shift, ring.linear[2], axisColor(axis));
        paintStroke(painter, arcOnScreen(camera, ring, ringRadius), axisColor(axis), 2.5);
        paintStroke(painter, {arc.front(), center, arc.back()}, axisColor(axis), 1.25);
        paintDot(painter, center, Qt::white);
    }

private:
    DragStep stepTo(double degrees) {
        degrees_ = degrees;
        const int axis = grip().constraint.axis;
        const Vec3 center = grip().frame.shift;
        Transform motion = Transform::rotation(grip().frame.linear[axis], degrees);
        motion.shift = center - motion.linear * center;
        return {.arguments = {{"degrees", degrees}, {"axis", grip().frame.linear[axis]}, {"center", center}},
                .readout = QString("%1° about %2").arg(QString::fromStdString(numberText(degrees)), QChar('X' + axis)),
                .motion = motion};
    }

    double start_ = 0;
    double loose_ = 0;
    double degrees_ = 0;
};

class ScaleDrag : public Drag {
public:
    using Drag::Drag;

    Dimension dimension() const override { return Dimension::Plain; }

    std::optional<DragStep> follow(const Pointing& pointing) override {
        const Transform& frame = grip().frame;
        const Vec2 center = pointing.camera.project(frame.shift);
        const double held = glm::distance(pointing.from, center);
        // A drag that begins near the pivot would otherwise be far too quick.
        const double lever = std::max(held, ringRadius);
        double growth = (glm::distance(pointing.to, center) - held) / lever;
        if (grip().constraint.kind == Constraint::Kind::Along) {
            const std::optional<double> travel = travelAlong(frame, grip().constraint.axis, pointing);
            if (!travel) {
                return {};
            }
            growth = *travel / pointing.camera.pixelSizeAt(frame.shift) / arrowLength;
        }
        const double least = pointing.snaps ? 0.05 : 0.001;
        DragStep step = stepTo(factorsFor(std::max(snapped(1 + growth, least), least)));
        if (pointing.snaps) {
            step.snap = {frame.shift, SnapKind::Step};
        }
        return step;
    }

    DragStep take(std::span<const double> values) override {
        const Vec3 factors = values.size() == 3 ? Vec3(values[0], values[1], values[2]) : factorsFor(soleValue(values));
        Transform::scaling(factors).requireRegular();
        return stepTo(factors);
    }

    void paint(QPainter& painter, const Camera& camera) const override {
        const Transform& frame = grip().frame;
        if (!camera.isInFront(frame.shift)) {
            return;
        }
        for (int axis = 0; axis < 3; ++axis) {
            if (grip().constraint.kind != Constraint::Kind::Free && grip().constraint.allows(axis)) {
                paintGuide(painter, camera, frame.shift, frame.linear[axis], axisColor(axis));
            }
        }
        paintDot(painter, toQPointF(camera.project(frame.shift)), Qt::white);
    }

private:
    Vec3 factorsFor(double factor) const {
        const Constraint& way = grip().constraint;
        return {way.allows(0) ? factor : 1, way.allows(1) ? factor : 1, way.allows(2) ? factor : 1};
    }

    DragStep stepTo(const Vec3& factors) const {
        const Transform& frame = grip().frame;
        QStringList words;
        for (int axis = 0; axis < 3; ++axis) {
            if (factors[axis] != 1) {
                words << QString("%1 × %2").arg(QChar('X' + axis), QString::fromStdString(numberText(factors[axis])));
            }
        }
        return {.arguments = {{"factors", factors},
                              {"center", frame.shift},
                              {"axes", Value::List{frame.linear[0], frame.linear[1], frame.linear[2]}}},
                .readout = factors == Vec3(factors.x) ? "× " + QString::fromStdString(numberText(factors.x))
                                                      : words.join("   ")};
    }
};

}  // namespace

std::unique_ptr<Drag> makeRotateDrag(Grip grip) {
    return std::make_unique<RotateDrag>(std::move(grip));
}

std::unique_ptr<Drag> makeScaleDrag(Grip grip) {
    return std::make_unique<ScaleDrag>(std::move(grip));
}

}  // namespace pinion
