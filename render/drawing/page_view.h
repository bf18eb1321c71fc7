#pragma once

#include "modeler/geometry/plane.h"
#include "render/drawing/strokes.h"
#include "render/scene/camera.h"

namespace pinion {

/// A camera's view as a page. In view space the target is the origin, x is to the right, y is up and z is towards the
/// viewer. The page is the plane z = 0, so it has the world's units, and its middle is (0, 0).
class PageView {
public:
    explicit PageView(const Camera& camera);

    Vec2 halfSize() const { return halfSize_; }
    /// From a body's coordinates to view space.
    Transform viewOf(const Transform& placement) const;

    /// By how much perspective makes things smaller at `point`. What varies linearly in space does so on the page
    /// once it is divided by this.
    double shrinkage(const Vec3& point) const { return 1 - point.z * convergence_; }
    Vec2 onPage(const Vec3& point) const { return Vec2(point) / shrinkage(point); }
    /// False too for a plane that is seen edge on.
    bool seesFrontOf(const Plane& plane) const;

    /// The part of an edge that is in view.
    Stretch partInView(const Vec3& from, const Vec3& to) const;
    /// Cuts a convex polygon down to what is in view, and a little more.
    void clip(std::vector<Vec3>& polygon) const;

private:
    static constexpr std::size_t wallCount = 5;
    /// How far `point` is inside each side and the near end of the view, when that is `enlarged` by a factor.
    std::array<double, wallCount> clearances(const Vec3& point, double enlarged) const;

    Vec3 target_;
    glm::dmat3 turn_;
    Vec2 halfSize_;
    double convergence_;  ///< One over the distance of the eye, which is infinite in an orthographic view.
};

}  // namespace pinion
