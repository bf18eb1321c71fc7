#include "render/drawing/page_view.h"

#include <glm/matrix.hpp>

#include "render/scene/clip.h"

namespace pinion {

PageView::PageView(const Camera& camera)
    : target_(camera.target()),
      turn_(glm::transpose(camera.axes())),
      halfSize_(camera.spread() * camera.distance()),
      convergence_(camera.orthographic() ? 0 : 1 / camera.distance()) {}

// The target is taken away before anything is turned, so that a part far from the origin loses no digits.
Transform PageView::viewOf(const Transform& placement) const {
    return {turn_ * placement.linear, turn_ * (placement.shift - target_)};
}

bool PageView::seesFrontOf(const Plane& plane) const {
    constexpr double edgeOn = 0x1p-30;
    return glm::dot(plane.normal, Vec3(0, 0, 1) - plane.anchor * convergence_) > edgeOn;
}

std::array<double, PageView::wallCount> PageView::clearances(const Vec3& point, double enlarged) const {
    constexpr double nearest = 0x1p-20;
    const Vec2 reach = halfSize_ * (shrinkage(point) * enlarged);
    return {reach.x - point.x, reach.x + point.x, reach.y - point.y, reach.y + point.y, shrinkage(point) - nearest};
}

Stretch PageView::partInView(const Vec3& from, const Vec3& to) const {
    const auto first = clearances(from, 1);
    const auto last = clearances(to, 1);
    Stretch part;
    for (std::size_t wall = 0; wall < wallCount; ++wall) {
        part.keepWhere(first[wall], last[wall]);
    }
    return part;
}

void PageView::clip(std::vector<Vec3>& polygon) const {
    for (std::size_t wall = 0; wall < wallCount; ++wall) {
        keepWhere(polygon, [&](const Vec3& point) { return clearances(point, 1.01)[wall]; });
    }
}

}  // namespace pinion
