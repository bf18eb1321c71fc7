#include "render/viewport/navigator.h"

#include <QApplication>
#include <QMouseEvent>

#include "render/viewport/painting.h"

namespace pinion {
namespace {

constexpr double degreesPerPixel = 0.4;
constexpr double degreesPerKey = 15;
constexpr double zoomPerNotch = 1.2;
constexpr double pixelsPerNotch = 40;

}  // namespace

bool Navigator::press(const QMouseEvent& event) {
    if (event.button() == Qt::LeftButton && !event.modifiers().testFlag(Qt::AltModifier)) {
        return false;
    }
    drag_ = Drag{.button = event.button(),
                 .last = event.position(),
                 .pivot = probe_(toVec2(event.position())).value_or(camera_.target())};
    return true;
}

void Navigator::move(const QMouseEvent& event) {
    if (!drag_) {
        return;
    }
    Drag& drag = *drag_;
    const QPointF step = event.position() - drag.last;
    if (!drag.moved && step.manhattanLength() < QApplication::startDragDistance() / 2.0) {
        return;
    }
    drag.moved = true;
    drag.last = event.position();
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        camera_.focusOn(drag.pivot);
        camera_.pan(toVec2(step));
    } else {
        orbitBy(toVec2(step), drag.pivot);
    }
}

bool Navigator::release(const QMouseEvent& event) {
    if (!drag_ || drag_->button != event.button()) {
        return false;
    }
    const bool clicked = !drag_->moved;
    drag_.reset();
    return clicked && event.button() == Qt::RightButton;
}

void Navigator::wheel(const QWheelEvent& event) {
    // X11 names the device; Wayland does not, but only fingers scroll in phases.
    const bool twoFingers =
        event.deviceType() == QInputDevice::DeviceType::TouchPad || event.phase() != Qt::NoScrollPhase;
    const Vec2 pixel = toVec2(event.position());
    const Vec2 notches = toVec2(event.angleDelta()) / double{QWheelEvent::DefaultDeltasPerStep};
    if (!twoFingers || event.modifiers().testFlag(Qt::ControlModifier)) {
        zoomAt(pixel, std::pow(zoomPerNotch, notches.y));
        return;
    }
    const Vec2 step = event.pixelDelta().isNull() ? notches * pixelsPerNotch : toVec2(event.pixelDelta());
    // The pivot stays for as long as nothing else moves the pointer or the camera.
    if (!swipe_ || swipe_->pixel != pixel || swipe_->viewpoint != camera_.viewpoint() ||
        event.phase() == Qt::ScrollBegin) {
        swipe_ = Swipe{.pixel = pixel, .pivot = probe_(pixel).value_or(camera_.target())};
    }
    Swipe& swipe = *swipe_;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        orbitBy(step, swipe.pivot);
    } else {
        camera_.focusOn(swipe.pivot);
        camera_.pan(step);
    }
    swipe.viewpoint = camera_.viewpoint();
}

bool Navigator::key(const QKeyEvent& event) {
    const auto pressed = [&](Qt::Key key) { return event.key() == key ? 1 : 0; };
    const Vec2 steps(pressed(Qt::Key_Left) - pressed(Qt::Key_Right), pressed(Qt::Key_Down) - pressed(Qt::Key_Up));
    if (steps == Vec2(0)) {
        return false;
    }
    camera_.orbit(steps.x * degreesPerKey, steps.y * degreesPerKey, camera_.target());
    return true;
}

void Navigator::zoomAt(const Vec2& pixel, double factor) {
    const Vec3 pivot = probe_(pixel).value_or(camera_.unproject(pixel));
    camera_.focusOn(pivot);
    camera_.zoom(factor, pivot);
}

void Navigator::orbitBy(const Vec2& pixels, const Vec3& pivot) {
    camera_.orbit(-pixels.x * degreesPerPixel, pixels.y * degreesPerPixel, pivot);
}

}  // namespace pinion
