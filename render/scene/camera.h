#pragma once

#include "modeler/geometry/box.h"
#include "modeler/geometry/transform.h"

namespace pinion {

struct Ray {
    Vec3 origin{};
    Vec3 direction{};

    Vec3 at(double distance) const { return origin + direction * distance; }
};

/// A perspective camera that keeps z up. Points on screen are pixels from the top left, and angles are degrees.
class Camera {
public:
    Vec3 target() const { return target_; }
    double distance() const { return distance_; }
    Vec2 size() const { return size_; }
    Vec3 eye() const { return target_ + axes()[2] * distance_; }
    /// The directions to the right, upward and towards the viewer.
    glm::dmat3 axes() const;
    /// Half the width and height of the view, at a depth of 1.
    Vec2 spread() const;
    /// From the world to a space with the eye at the origin and the target at (0, 0, -1). Whatever the size and place
    /// of what is in view, single precision is enough there.
    Transform view() const;

    /// Its direction is of unit length.
    Ray rayThrough(const Vec2& pixel) const;
    Vec2 project(const Vec3& point) const;
    /// The point under `pixel` that is as deep as the target.
    Vec3 unproject(const Vec2& pixel) const;

    void resize(const Vec2& size);
    /// `yaw` is the bearing of the eye, anticlockwise from +x, and `pitch` its elevation.
    void lookFrom(double yaw, double pitch);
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

private:
    double nearestDistance() const;

    Vec3 target_{0.0};
    double distance_ = 300;
    double yaw_ = -55;
    double pitch_ = 28;
    Vec2 size_{1.0};
};

/// Corner `number`, from 0 to 7.
inline Vec3 cornerOf(const Box& box, unsigned number) {
    return {(number & 1U) != 0 ? box.max.x : box.min.x, (number & 2U) != 0 ? box.max.y : box.min.y,
            (number & 4U) != 0 ? box.max.z : box.min.z};
}

}  // namespace pinion
