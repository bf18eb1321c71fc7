#include <QMouseEvent>

#include "render/viewport/viewport_state.h"

namespace pinion {

bool Viewport::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event); key != nullptr && takesKey(*key)) {
        event->accept();
        return true;
    }
    if (const auto* gesture = dynamic_cast<QNativeGestureEvent*>(event);
        gesture != nullptr && gesture->gestureType() == Qt::ZoomNativeGesture) {
        finishGlide();
        state_->navigator.zoomAt(toVec2(gesture->position()), std::exp(gesture->value()));
        showCamera(true);
        return true;
    }
    return QWidget::event(event);
}

bool Viewport::takesKey(const QKeyEvent& event) {
    if (event.type() == QEvent::ShortcutOverride) {
        return state_->interactions.wantsKey(event);
    }
    const bool pressed = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Control || event.key() == Qt::Key_Shift) {
        const auto modifier = event.key() == Qt::Key_Control ? Qt::ControlModifier : Qt::ShiftModifier;
        state_->interactions.moveAgain(event.modifiers().setFlag(modifier, pressed));
    }
    if (!pressed || state_->interactions.key(event)) {
        return pressed;
    }
    finishGlide();
    const bool taken = state_->navigator.key(event);
    showCamera(true);
    return taken;
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    state_->camera.resize({width(), height()});
    for (QWidget* layer : std::as_const(state_->layers)) {
        layer->setGeometry(rect());
    }
    showCamera(false);
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    finishGlide();
    if (!state_->navigator.press(*event)) {
        state_->interactions.press(toVec2(event->position()), event->modifiers());
    }
}

void Viewport::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!state_->navigator.press(*event)) {
        state_->interactions.doubleClick(toVec2(event->position()), event->modifiers());
    }
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    if (state_->navigator.isPressed()) {
        state_->navigator.move(*event);
        showCamera(true);
    } else {
        state_->interactions.move(toVec2(event->position()), event->modifiers());
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    if (state_->navigator.release(*event) && !state_->interactions.isPressed()) {
        Q_EMIT menuRequested(event->globalPosition().toPoint());
    } else if (event->button() == Qt::LeftButton) {
        state_->interactions.release(toVec2(event->position()), event->modifiers());
    }
}

void Viewport::wheelEvent(QWheelEvent* event) {
    finishGlide();
    state_->navigator.wheel(*event);
    showCamera(true);
}

void Viewport::leaveEvent(QEvent* /*event*/) {
    state_->interactions.leave();
}

}  // namespace pinion
