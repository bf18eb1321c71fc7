#pragma once

#include <memory>
#include <span>

#include "app/commands/command_spec.h"
#include "app/commands/selected_bodies.h"
#include "app/document/expression.h"
#include "app/tools/snapping.h"

namespace pinion {

/// Which of a frame's axes a drag may change.
struct Constraint {
    enum class Kind : std::uint8_t { Free, Along, Across };

    Kind kind = Kind::Free;
    int axis = 2;

    bool allows(int other) const { return kind == Kind::Free || (kind == Kind::Along) == (other == axis); }
    bool operator==(const Constraint&) const = default;
};

/// How things stand when a drag begins.
struct Grip {
    Transform frame{};  ///< The axes, at the point that is held or turned about.
    Constraint constraint{};
    std::vector<SelectedBody> bodies{};
    Unit unit{};
    bool holdsCorner = false;  ///< The held point is one of the model's own, worth laying on an edge or a face.
};

/// Where the pointer was at the start, and where it is.
struct Pointing {
    const Camera& camera;
    Vec2 from{};
    Vec2 to{};
    bool snaps = false;
};

/// What a drag asks for at one moment.
struct DragStep {
    Arguments arguments{};
    QString readout{};
    std::optional<Snap> snap{};
    std::optional<Transform> motion{};  ///< What the selected nodes will do, if that is rigid.
    bool isIdle = false;                ///< The command should not run at all.
};

/// Turns the pointer, or typed numbers, into the arguments of a command.
class Drag {
public:
    explicit Drag(Grip grip) : grip_(std::move(grip)) {}
    virtual ~Drag() = default;

    const Grip& grip() const { return grip_; }
    virtual Dimension dimension() const = 0;
    /// False if axes mean nothing to it.
    virtual bool takesAxes() const { return true; }
    /// Asking for the constraint that it has lifts that.
    void constrain(const Constraint& wanted) { grip_.constraint = wanted == grip_.constraint ? Constraint{} : wanted; }

    /// Nothing, if the pointer's place has no meaning.
    virtual std::optional<DragStep> follow(const Pointing& pointing) = 0;
    /// Throws Error for values that do not suit.
    virtual DragStep take(std::span<const double> values) = 0;
    virtual void paint(QPainter& painter, const Camera& camera) const = 0;

private:
    Grip grip_;
};

/// `scenery` is what stays where it is, and can be snapped to.
std::unique_ptr<Drag> makeMoveDrag(Grip grip, const Scene& scenery);
std::unique_ptr<Drag> makeRotateDrag(Grip grip);
std::unique_ptr<Drag> makeScaleDrag(Grip grip);
/// Sets a length that may be negative, by sliding along the frame's z axis.
std::unique_ptr<Drag> makePushDrag(Grip grip, const Scene& scenery, Parameter length);
/// Sets a length that grows as the pointer leaves its starting place.
std::unique_ptr<Drag> makeSizeDrag(Grip grip, Parameter length);

/// The only value. Throws Error if there are more.
double soleValue(std::span<const double> values);

}  // namespace pinion
