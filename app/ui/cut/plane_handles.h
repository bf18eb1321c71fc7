#pragma once

#include "app/tools/gizmo_handles.h"
#include "app/ui/cut/section_view.h"
#include "render/viewport/interaction.h"

namespace pinion {

/// The arrow that slides the active plane and the rings that tilt it. A drag on the plane itself slides it too.
class PlaneHandles {
public:
    PlaneHandles(Shell& shell, SectionView& view) : shell_(shell), view_(view) {}

    /// On screen: the two rings, and then the arrow, which is along axis 2.
    std::vector<GizmoHandle> handles() const;

    void press(const PointerEvent& event);
    void move(const PointerEvent& event);
    /// False if it was only a click.
    bool release();
    /// False if nothing was being dragged.
    bool cancel();
    void leave() { hovered_ = -1; }
    void paint(QPainter& painter) const;

private:
    struct Hold {
        int axis = 2;
        Transform frame{};  ///< The plane's axes, at the handles.
        Vec3 grabbed{};     ///< Kept in the world, since the camera may move.
        CutPlane start{};
        Vec3 hinge{};
        std::vector<double> vertexOffsets{};
        std::shared_ptr<Drag> turning{};
        QString readout{};
        bool moved = false;
    };

    Transform frame() const;
    int axisAt(const Vec2& pixel) const;
    std::optional<Vec3> pointOnSheet(const Vec2& pixel) const;
    void slide(Hold& hold, const Pointing& pointing);
    void tilt(Hold& hold, const Pointing& pointing);
    void paintEquation(QPainter& painter) const;

    Shell& shell_;
    SectionView& view_;
    std::optional<Hold> hold_;
    int hovered_ = -1;
    Vec2 pointer_{0.0};
};

}  // namespace pinion
