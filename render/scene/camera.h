#pragma once

#include <array>

#include "modeler/geometry/box.h"
#include "modeler/geometry/transform.h"

namespace pinion {

struct Ray {
    Vec3 origin{};
    Vec3 direction{};
    double start = 0;  ///< The distance at which it begins. In an orthographic view that is minus infinity.

    Vec3 at(double distance) const { return origin + direction * distance; }
};

/// Where a camera stands. Angles are degrees.
struct Viewpoint {
    Vec3 target{0.0};
    double distance = 300;  ///< From the eye to the target. It sets the scale of an orthographic view too.
    double yaw = -55;       ///< The bearing of the eye, anticlockwise from +x.
    double pitch = 28;      ///< Its elevation.
    bool orthographic = false;

    bool operator==(const Viewpoint&) const = default;
};

/// The viewpoint at `share` of the shortest way.
Viewpoint between(const Viewpoint& from, const Viewpoint& to, double share);

/// A camera that keeps z up. Points on screen are logical pixels from the top left, and depths are measured from the
/// eye along the view. Both projections show what is as deep as the target at the same size, and the orthographic one
/// also shows what lies behind the eye.
class Camera {
public:
    const Viewpoint& viewpoint() const { return viewpoint_; }
    Vec3 target() const { return viewpoint_.target; }
    double distance() const { return viewpoint_.distance; }
    bool orthographic() const { return viewpoint_.orthographic; }
    Vec2 size() const { return size_; }
    Vec3 eye() const { return target() + axes_[2] * distance(); }
    /// The directions to the right, upward and towards the viewer. They are exact at multiples of 90 degrees.
    const glm::dmat3& axes() const { return axes_; }
    /// Half the width and height of the view at the target, over the target's distance.
    Vec2 spread() const;
    /// From the world to a space with the eye at the origin and the target at (0, 0, -1). Whatever the size and place
    /// of what is in view, single precision is enough there.
    Transform view() const;

    double depthOf(const Vec3& point) const;
    /// False if `point` is behind the viewer, where `project` means nothing.
    bool isInFront(const Vec3& point) const { return orthographic() || depthOf(point) > 0; }
    /// False if `bounds` stick out of the view, or are a speck in it.
    bool showsWell(const Box& bounds) const;
    /// The length in the world of a pixel at `point`.
    double pixelSizeAt(const Vec3& point) const;
    /// Its direction is of unit length.
    Ray rayThrough(const Vec2& pixel) const;
    Vec2 project(const Vec3& point) const;
    /// The point under `pixel` at `depth`.
    Vec3 unproject(const Vec2& pixel, double depth) const;
    /// The point under `pixel` that is as deep as the target.
    Vec3 unproject(const Vec2& pixel) const { return unproject(pixel, distance()); }
    /// What is seen through a rectangle between two depths. Corners are numbered as in `cornerOf`: 1 is set on the
    /// right, 2 at the top and 4 at the near end, so that the three directions are right-handed.
    std::array<Vec3, 8> frustumCorners(const Vec2& fromPixel, const Vec2& toPixel, double nearDepth,
                                       double farDepth) const;

    void resize(const Vec2& size);
    /// Brings the distance and the angles within their limits.
    void setViewpoint(const Viewpoint& viewpoint);
    void setOrthographic(bool orthographic) { viewpoint_.orthographic = orthographic; }
    void lookFrom(double yaw, double pitch);
    /// Looking straight up or down, +x is to the right. Throws Error if the points cannot be told apart.
    void lookAt(const Vec3& eye, const Vec3& target);
    /// Turns by the given angles, leaving `pivot` where it is on screen.
    void orbit(double yaw, double pitch, const Vec3& pivot);
    /// Drags what is as deep as the target by `pixels`.
    void pan(const Vec2& pixels);
    /// Magnifies by `factor`, leaving `pivot` where it is on screen.
    void zoom(double factor, const Vec3& pivot);
    /// Slides the target to the depth of `point`. The picture does not change.
    void focusOn(const Vec3& point);
    /// Fills most of the view with `bounds`, from the present direction.
    void frame(const Box& bounds);

    bool operator==(const Camera&) const = default;

private:
    static glm::dmat3 axesFor(const Viewpoint& viewpoint);
    double nearestDistance() const;
    /// Half the width and height of the view at `depth`.
    Vec2 reachAt(double depth) const { return spread() * (orthographic() ? distance() : depth); }

    Viewpoint viewpoint_;
    glm::dmat3 axes_ = axesFor(viewpoint_);
    Vec2 size_{1.0};
};

/// The yaw and the pitch of an eye that lies along `direction` from its target.
Vec2 anglesOf(const Vec3& direction);

/// Corner `number`, from 0 to 7.
inline Vec3 cornerOf(const Box& box, unsigned number) {
    return {(number & 1U) != 0 ? box.max.x : box.min.x, (number & 2U) != 0 ? box.max.y : box.min.y,
            (number & 4U) != 0 ? box.max.z : box.min.z};
}

}  // namespace pinion
