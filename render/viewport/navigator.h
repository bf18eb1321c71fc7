#pragma once

#include <QPointF>
#include <functional>
#include <optional>

#include "render/scene/camera.h"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace pinion {

/// Turns drags, the wheel, gestures and the arrow keys into moves of a camera.
class Navigator {
public:
    /// The point of a body under a pixel, if there is one.
    using Probe = std::function<std::optional<Vec3>(const Vec2& pixel)>;

    Navigator(Camera& camera, Probe probe) : camera_(camera), probe_(std::move(probe)) {}

    bool isPressed() const { return drag_.has_value(); }
    /// False if the press is not for navigation.
    bool press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    /// True if it ends a click of the right button.
    bool release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    /// False if it is not an arrow key.
    bool key(const QKeyEvent& event);
    void zoomAt(const Vec2& pixel, double factor);
    void orbitBy(const Vec2& pixels, const Vec3& pivot);

private:
    struct Drag {
        Qt::MouseButton button = Qt::NoButton;
        bool moved = false;
        QPointF last{};
        Vec3 pivot{};
    };

    struct Swipe {
        Vec2 pixel{};
        Vec3 pivot{};
        Viewpoint viewpoint{};  ///< Where its last step left the camera.
    };

    Camera& camera_;
    Probe probe_;
    std::optional<Drag> drag_;
    std::optional<Swipe> swipe_;
};

}  // namespace pinion
