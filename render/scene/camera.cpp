#include "render/scene/camera.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include "modeler/core/error.h"
#include "modeler/geometry/angle.h"

namespace pinion {
namespace {

constexpr double fieldOfView = 22;
constexpr double framedShare = 0.8;
constexpr double farthestDistance = 100 * coordinateLimit;

}  // namespace

Viewpoint between(const Viewpoint& from, const Viewpoint& to, double share) {
    if (share >= 1) {
        return to;
    }
    // The target keeps pace with the distance, or it would race across the screen at the near end.
    const double distance = from.distance * std::pow(to.distance / from.distance, share);
    const double gain = to.distance - from.distance;
    const double along = std::abs(gain) > from.distance / 100 ? (distance - from.distance) / gain : share;
    return {between(from.target, to.target, along), distance,
            from.yaw + share * std::remainder(to.yaw - from.yaw, fullTurnDegrees),
            std::lerp(from.pitch, to.pitch, share), to.orthographic};
}

Vec2 anglesOf(const Vec3& direction) {
    const double level = std::hypot(direction.x, direction.y);
    return {level == 0 ? -90 : glm::degrees(std::atan2(direction.y, direction.x)),
            glm::degrees(std::atan2(direction.z, level))};
}

glm::dmat3 Camera::axesFor(const Viewpoint& viewpoint) {
    const Vec2 yaw = directionAt(viewpoint.yaw);
    const Vec2 pitch = directionAt(viewpoint.pitch);
    const Vec3 right{-yaw.y, yaw.x, 0};
    const Vec3 back{yaw * pitch.x, pitch.y};
    return {right, glm::cross(back, right), back};
}

Vec2 Camera::spread() const {
    return size_ / size_.y * std::tan(glm::radians(fieldOfView / 2));
}

Transform Camera::view() const {
    const glm::dmat3 linear = glm::transpose(axes_) / distance();
    return {linear, -(linear * target()) - Vec3(0, 0, 1)};
}

double Camera::depthOf(const Vec3& point) const {
    return distance() - glm::dot(point - target(), axes_[2]);
}

bool Camera::showsWell(const Box& bounds) const {
    constexpr double speck = 0.2;
    Box seen;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const Vec3 point = cornerOf(bounds, corner);
        if (!isInFront(point)) {
            return false;
        }
        seen.add(Vec3(project(point) / size_, 0));
    }
    return Box{Vec3(0), Vec3(1)}.contains(seen) && largestMagnitude(seen.size()) >= speck;
}

double Camera::pixelSizeAt(const Vec3& point) const {
    return 2 * reachAt(std::abs(depthOf(point))).y / size_.y;
}

Ray Camera::rayThrough(const Vec2& pixel) const {
    if (orthographic()) {
        return {unproject(pixel, 0), -axes_[2], -std::numeric_limits<double>::infinity()};
    }
    const Vec2 slope = (2.0 * pixel / size_ - 1.0) * spread();
    return {eye(), unit(axes_ * Vec3(slope.x, -slope.y, -1))};
}

Vec2 Camera::project(const Vec3& point) const {
    const Vec3 seen = (point - target()) * axes_;
    return (Vec2(seen.x, -seen.y) / reachAt(distance() - seen.z) + 1.0) * size_ / 2.0;
}

Vec3 Camera::unproject(const Vec2& pixel, double depth) const {
    const Vec2 offset = (2.0 * pixel / size_ - 1.0) * reachAt(depth);
    return target() + axes_ * Vec3(offset.x, -offset.y, distance() - depth);
}

std::array<Vec3, 8> Camera::frustumCorners(const Vec2& fromPixel, const Vec2& toPixel, double nearDepth,
                                           double farDepth) const {
    const Vec2 topLeft = glm::min(fromPixel, toPixel);
    const Vec2 bottomRight = glm::max(fromPixel, toPixel);
    const Box seen{{topLeft.x, bottomRight.y, farDepth}, {bottomRight.x, topLeft.y, nearDepth}};
    std::array<Vec3, 8> corners{};
    for (unsigned number = 0; number < corners.size(); ++number) {
        const Vec3 corner = cornerOf(seen, number);
        corners.at(number) = unproject(Vec2(corner), corner.z);
    }
    return corners;
}

void Camera::resize(const Vec2& size) {
    size_ = glm::max(size, 1.0);
}

void Camera::setViewpoint(const Viewpoint& viewpoint) {
    viewpoint_ = viewpoint;
    viewpoint_.distance = std::max(std::min(viewpoint.distance, farthestDistance), nearestDistance());
    lookFrom(viewpoint.yaw, viewpoint.pitch);
}

void Camera::lookFrom(double yaw, double pitch) {
    viewpoint_.yaw = std::remainder(yaw, fullTurnDegrees);
    viewpoint_.pitch = std::clamp(pitch, -90.0, 90.0);
    axes_ = axesFor(viewpoint_);
}

void Camera::lookAt(const Vec3& eye, const Vec3& target) {
    const Vec2 angles = anglesOf(eye - target);
    const double distance = glm::distance(eye, target);
    Camera moved = *this;
    moved.setViewpoint({target, distance, angles.x, angles.y, orthographic()});
    if (moved.distance() > distance) {
        throw Error("The eye is too near its target to give a direction.");
    }
    *this = moved;
}

void Camera::orbit(double yaw, double pitch, const Vec3& pivot) {
    const Vec3 seen = (target() - pivot) * axes_;
    lookFrom(viewpoint_.yaw + yaw, viewpoint_.pitch + pitch);
    viewpoint_.target = pivot + axes_ * seen;
}

void Camera::pan(const Vec2& pixels) {
    viewpoint_.target = unproject(size_ / 2.0 - pixels);
}

void Camera::zoom(double factor, const Vec3& pivot) {
    const double wanted = std::max(std::min(distance() / factor, farthestDistance), nearestDistance());
    viewpoint_.target = pivot + (target() - pivot) * (wanted / distance());
    viewpoint_.distance = wanted;
}

void Camera::focusOn(const Vec3& point) {
    const double depth = depthOf(point);
    if (orthographic() || depth > nearestDistance()) {
        viewpoint_.target += axes_[2] * (distance() - depth);
        viewpoint_.distance = orthographic() ? distance() : depth;
    }
}

void Camera::frame(const Box& bounds) {
    if (bounds.empty()) {
        return;
    }
    viewpoint_.target = bounds.center();
    if (bounds.min == bounds.max) {
        viewpoint_.distance = std::max(distance(), nearestDistance());
        return;
    }
    // Seen end on, a wire needs no room at all.
    double needed = std::max(nearestDistance(), glm::length(bounds.size()) * 0.6);
    const Vec2 room = spread() * framedShare;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const Vec3 seen = (cornerOf(bounds, corner) - target()) * axes_;
        const double fitting = std::max(std::abs(seen.x) / room.x, std::abs(seen.y) / room.y);
        needed = std::max(needed, fitting + (orthographic() ? 0 : seen.z));
    }
    viewpoint_.distance = needed;
}

// Any nearer, and doubles could not tell the eye from the target.
double Camera::nearestDistance() const {
    return std::max(largestMagnitude(target()) * 0x1p-36, 1 / coordinateLimit);
}

}  // namespace pinion
