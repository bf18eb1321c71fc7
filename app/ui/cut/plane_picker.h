#pragma once

#include <functional>

#include "app/document/workspace.h"
#include "app/tools/snapping.h"
#include "render/viewport/interaction.h"

namespace pinion {

enum class PlaneSource : std::uint8_t { Face, Points, Line };

/// Asks for the clicks that give a plane: one on a face, three on points, or two at the ends of a line that is drawn
/// across the view.
class PlanePicker {
public:
    PlanePicker(Shell& shell, PlaneSource source) : shell_(shell), source_(source) {}

    PlaneSource source() const { return source_; }
    QString hint() const;

    /// The plane, once there are enough clicks. Throws Error, and forgets the click, if they lie in one line.
    std::optional<Plane> click(const PointerEvent& event);
    void move(const PointerEvent& event);
    void paint(QPainter& painter) const;

private:
    std::optional<Snap> pointAt(const PointerEvent& event) const;

    Shell& shell_;
    PlaneSource source_;
    std::vector<Vec3> points_;
    std::optional<Snap> pointer_;
};

/// Of one selected face, or through three selected vertices that are not in a line. It faces `eye` if it may.
std::optional<Plane> planeOfSelection(const Workspace& workspace, const Vec3& eye);

}  // namespace pinion
