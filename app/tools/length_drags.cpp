#include "app/commands/new_part.h"
#include "app/tools/overlay.h"
#include "app/tools/slide.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

QString lengthReadout(double millimeters, const Unit& unit) {
    return QString::fromStdString(lengthText(millimeters, unit));
}

void paintTravel(QPainter& painter, const Camera& camera, const Vec3& from, const Vec3& to, const QColor& color) {
    if (camera.isInFront(from) && camera.isInFront(to)) {
        const QPolygonF line{toQPointF(camera.project(from)), toQPointF(camera.project(to))};
        paintStroke(painter, line, color, 2.5);
        paintDot(painter, line.front(), color, 3);
        paintDot(painter, line.back(), Qt::white);
    }
}

class MoveDrag : public Drag {
public:
    MoveDrag(Grip start, const Scene& scenery) : Drag(std::move(start)), slide_(grip(), scenery) {}

    Dimension dimension() const override { return Dimension::Length; }

    std::optional<DragStep> follow(const Pointing& pointing) override {
        const std::optional<Slide::Place> place = slide_.follow(pointing);
        if (!place) {
            return {};
        }
        leadingAxis_ = largestAxis(place->offset);
        return stepTo(place->offset, place->snap);
    }

    /// One value goes along the axis that the drag has followed most, and two in its plane.
    DragStep take(std::span<const double> values) override {
        if (values.size() > 3) {
            throw Error("Type one distance, or up to three.");
        }
        const Constraint& way = grip().constraint;
        Vec3 offset(0);
        if (values.size() == 1) {
            const int allowed = way.kind == Constraint::Kind::Along ? way.axis : (way.axis + 1) % 3;
            offset[way.allows(leadingAxis_) ? leadingAxis_ : allowed] = values.front();
            return stepTo(offset);
        }
        const int skipped = values.size() == 2 && way.kind == Constraint::Kind::Across ? way.axis : 3;
        for (int place = 0; place < std::ssize(values); ++place) {
            offset[place < skipped ? place : place + 1] = values[place];
        }
        return stepTo(offset);
    }

    void paint(QPainter& painter, const Camera& camera) const override {
        const Transform& frame = grip().frame;
        const Constraint& way = grip().constraint;
        for (int axis = 0; axis < 3; ++axis) {
            if (way.kind != Constraint::Kind::Free && way.allows(axis)) {
                paintGuide(painter, camera, frame(offset_), frame.linear[axis], axisColor(axis));
            }
        }
        paintTravel(painter, camera, frame.shift, frame(offset_),
                    axisColor(way.kind == Constraint::Kind::Along ? way.axis : -1));
    }

private:
    DragStep stepTo(const Vec3& offset, std::optional<Snap> snap = {}) {
        offset_ = offset;
        QStringList words;
        for (int axis = 0; axis < 3; ++axis) {
            if (offset[axis] != 0) {
                words << QString("%1 %2").arg(QChar('X' + axis), lengthReadout(offset[axis], grip().unit));
            }
        }
        const Vec3 shift = grip().frame.linear * offset;
        return {.arguments = {{"offset", shift + 0.0}},
                .readout = words.empty() ? lengthReadout(0, grip().unit) : words.join("   "),
                .snap = snap,
                .motion = Transform{.shift = shift}};
    }

    Slide slide_;
    Vec3 offset_{0.0};
    int leadingAxis_ = 0;
};

/// Sets the one length of a command on elements. At zero there is nothing to do.
class ParameterDrag : public Drag {
public:
    ParameterDrag(Grip start, Parameter length) : Drag(std::move(start)), parameter_(std::move(length)) {}

    Dimension dimension() const override { return Dimension::Length; }
    bool takesAxes() const override { return false; }
    DragStep take(std::span<const double> values) override { return stepTo(soleValue(values)); }

protected:
    const Parameter& parameter() const { return parameter_; }
    double shown() const { return shown_; }

    DragStep stepTo(double shown, std::optional<Snap> snap = {}) {
        shown_ = shown;
        return {.arguments = {{parameter_.name, shown / parameter_.shownScale}},
                .readout = QString::fromStdString(parameter_.label) + ' ' + lengthReadout(shown, grip().unit),
                .snap = snap,
                .isIdle = shown == 0};
    }

private:
    Parameter parameter_;
    double shown_ = 0;
};

class PushDrag : public ParameterDrag {
public:
    PushDrag(Grip start, const Scene& scenery, Parameter length)
        : ParameterDrag(std::move(start), std::move(length)), slide_(grip(), scenery) {}

    std::optional<DragStep> follow(const Pointing& pointing) override {
        const std::optional<Slide::Place> place = slide_.follow(pointing);
        return place ? std::optional(stepTo(place->offset.z, place->snap)) : std::nullopt;
    }

    void paint(QPainter& painter, const Camera& camera) const override {
        const Transform& frame = grip().frame;
        paintGuide(painter, camera, frame.shift, frame.linear[2], axisColor(-1));
        paintTravel(painter, camera, frame.shift, frame({0, 0, shown()}), axisColor(-1));
    }

private:
    Slide slide_;
};

class SizeDrag : public ParameterDrag {
public:
    using ParameterDrag::ParameterDrag;

    /// Until the pointer has really moved it gives the usual length, so that there is something to see at once.
    std::optional<DragStep> follow(const Pointing& pointing) override {
        constexpr double restInPixels = 4;
        constexpr double gearing = 0.5;
        const double pixels = glm::distance(pointing.from, pointing.to);
        moved_ = moved_ || pixels > restInPixels;
        if (!moved_) {
            const Value& usual = parameter().defaultValue;
            return stepTo(usual.isNumber() ? usual.number() * parameter().shownScale : 0);
        }
        tether_ = {toQPointF(pointing.from), toQPointF(pointing.to)};
        const Vec3 place = grip().frame.shift;
        const double step = gridStepAt(pointing.camera, place, grip().unit.millimeters) / (pointing.snaps ? 2 : 100);
        return stepTo(snapped(gearing * pixels * pointing.camera.pixelSizeAt(place), step));
    }

    void paint(QPainter& painter, const Camera& /*camera*/) const override {
        if (!tether_.empty()) {
            paintStroke(painter, tether_, axisColor(-1), 1.25);
            paintDot(painter, tether_.front(), axisColor(-1), 3);
        }
    }

private:
    bool moved_ = false;
    QPolygonF tether_;
};

}  // namespace

double soleValue(std::span<const double> values) {
    if (values.size() != 1) {
        throw Error("Type one value, not {}.", values.size());
    }
    return values.front();
}

std::unique_ptr<Drag> makeMoveDrag(Grip grip, const Scene& scenery) {
    return std::make_unique<MoveDrag>(std::move(grip), scenery);
}

std::unique_ptr<Drag> makePushDrag(Grip grip, const Scene& scenery, Parameter length) {
    grip.constraint = {Constraint::Kind::Along, 2};
    return std::make_unique<PushDrag>(std::move(grip), scenery, std::move(length));
}

std::unique_ptr<Drag> makeSizeDrag(Grip grip, Parameter length) {
    return std::make_unique<SizeDrag>(std::move(grip), std::move(length));
}

}  // namespace pinion
