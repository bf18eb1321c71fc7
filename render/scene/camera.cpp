#include "render/scene/camera.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace pinion {
namespace {

constexpr double fieldOfView = 22;
constexpr double framedShare = 0.8;
constexpr double farthestDistance = 100 * coordinateLimit;

}  // namespace

glm::dmat3 Camera::axes() const {
    const double yaw = glm::radians(yaw_);
    const double pitch = glm::radians(pitch_);
    const Vec3 right{-std::sin(yaw), std::cos(yaw), 0};
    const Vec3 back{std::cos(yaw) * std::cos(pitch), std::sin(yaw) * std::cos(pitch), std::sin(pitch)};
    return {right, glm::cross(back, right), back};
}

Vec2 Camera::spread() const {
    return size_ / size_.y * std::tan(glm::radians(fieldOfView / 2));
}

Transform Camera::view() const {
    const glm::dmat3 linear = glm::transpose(axes()) / distance_;
    return {linear, -(linear * eye())};
}

Ray Camera::rayThrough(const Vec2& pixel) const {
    const Vec2 slope = (2.0 * pixel / size_ - 1.0) * spread();
    return {eye(), unit(axes() * Vec3(slope.x, -slope.y, -1))};
}

Vec2 Camera::project(const Vec3& point) const {
    const Vec3 seen = (point - eye()) * axes();
    return (Vec2(seen.x, -seen.y) / (-seen.z * spread()) + 1.0) * size_ / 2.0;
}

Vec3 Camera::unproject(const Vec2& pixel) const {
    const Ray ray = rayThrough(pixel);
    return ray.at(-distance_ / glm::dot(ray.direction, axes()[2]));
}

void Camera::resize(const Vec2& size) {
    size_ = glm::max(size, 1.0);
}

void Camera::lookFrom(double yaw, double pitch) {
    yaw_ = std::remainder(yaw, 360);
    pitch_ = std::clamp(pitch, -90.0, 90.0);
}

void Camera::orbit(double yaw, double pitch, const Vec3& pivot) {
    const Vec3 seen = (target_ - pivot) * axes();
    lookFrom(yaw_ + yaw, pitch_ + pitch);
    target_ = pivot + axes() * seen;
}

void Camera::pan(const Vec2& pixels) {
    const Vec2 shift = 2.0 * pixels / size_ * spread() * distance_;
    target_ += axes() * Vec3(-shift.x, shift.y, 0);
}

void Camera::zoom(double factor, const Vec3& pivot) {
    const double distance = std::clamp(distance_ / factor, nearestDistance(), farthestDistance);
    target_ = pivot + (target_ - pivot) * (distance / distance_);
    distance_ = distance;
}

void Camera::focusOn(const Vec3& point) {
    const double depth = glm::dot(eye() - point, axes()[2]);
    if (depth > nearestDistance()) {
        target_ += axes()[2] * (distance_ - depth);
        distance_ = depth;
    }
}

void Camera::frame(const Box& bounds) {
    if (bounds.empty()) {
        return;
    }
    target_ = bounds.center();
    distance_ = nearestDistance();
    const Vec2 room = spread() * framedShare;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const Vec3 seen = (cornerOf(bounds, corner) - target_) * axes();
        distance_ = std::max(distance_, seen.z + std::max(std::abs(seen.x) / room.x, std::abs(seen.y) / room.y));
    }
}

// Any nearer, and doubles could not tell the eye from the target.
double Camera::nearestDistance() const {
    return std::max(largestMagnitude(target_) * 0x1p-36, 1 / coordinateLimit);
}

}  // namespace pinion
