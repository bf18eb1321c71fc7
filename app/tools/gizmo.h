#pragma once

#include "app/tools/drag_tool.h"
#include "app/tools/gizmo_handles.h"
#include "app/tools/tool.h"
#include "render/scene/pick.h"

namespace pinion {

enum class GizmoAxes : std::uint8_t { World, Body, Face };

/// Handles on the selection that start a move, a turn or a scaling. A click goes through them.
class Gizmo : public Tool {
    Q_OBJECT

public:
    Gizmo(Shell& shell, DragTool& dragTool);

    GizmoMode mode() const { return mode_; }
    GizmoAxes axes() const { return axes_; }
    void setMode(GizmoMode mode);
    void setAxes(GizmoAxes axes);
    /// It lasts until something else is selected. Nothing stands for the middle of the selection.
    void setPivot(const std::optional<Vec3>& pivot);
    /// It gives way while anyone asks, for what lies where it would. The keys for moving still work.
    void setHidden(bool hidden, const QObject* asker) {
        std::erase(hiders_, asker);
        hiders_.insert(hiders_.end(), hidden ? 1 : 0, asker);
    }
    bool hasOwnPivot() const { return pivot_.has_value(); }

    /// The selection as it will be once the unfinished commands have run, with the gizmo's axes and pivot.
    const Grip& grip() const;
    /// None while it is not shown.
    std::vector<GizmoHandle> handles() const;
    /// The scene without the parts that are about to move.
    Scene scenery() const;

    /// See `DragTool::start`.
    void startDrag(GizmoMode mode, const Constraint& constraint, const std::optional<PointerEvent>& held = {});
    /// Moves the selection by the point of it that was hit: a hole in its wall, and anything else over the ground.
    void grab(const Hit& hit, const PointerEvent& event);

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    void leave() override;
    void paint(QPainter& painter) const override;

private:
    glm::dmat3 axesFor(const std::vector<SelectedBody>& bodies) const;
    void followWorkspace();
    void refresh();
    void hover(const GizmoHandle* handle);
    void dragPivot(const PointerEvent& event);

    DragTool& dragTool_;
    GizmoMode mode_ = GizmoMode::Move;
    GizmoAxes axes_ = GizmoAxes::World;
    std::optional<Vec3> pivot_;
    Snapshot selected_;  ///< What the pivot was set for. Its document is empty.
    mutable std::optional<Grip> grip_;
    std::optional<GizmoHandle> hovered_;
    std::vector<const QObject*> hiders_;
    bool pressed_ = false;
    std::optional<Snap> pivotSnap_;
};

/// The gizmo's section of the Properties tab.
QWidget* makeGizmoSection(Shell& shell);

}  // namespace pinion
