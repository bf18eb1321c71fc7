#include "render/viewport/viewport.h"

#include <QApplication>
#include <QLabel>
#include <QMouseEvent>

#include "render/scene/pick.h"
#include "render/viewport/canvas.h"
#include "render/viewport/legend.h"

namespace pinion {
namespace {

constexpr double degreesPerPixel = 0.4;
constexpr double degreesPerKey = 15;
constexpr double zoomPerNotch = 1.2;
constexpr int settlingMilliseconds = 200;

Vec2 toVec2(const QPointF& point) {
    return {point.x(), point.y()};
}

}  // namespace

Viewport::Viewport(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    settling_.setSingleShot(true);
    settling_.setInterval(settlingMilliseconds);
    connect(&settling_, &QTimer::timeout, this, &Viewport::redraw);

    if (!Canvas::isSupported()) {
        showMessage(
            tr("Pinion needs OpenGL 3.3 to draw, and this display does not offer it.\n"
               "Install or update the graphics driver. Everything else still works."));
        return;
    }
    const auto draw = [this](Renderer& renderer, RenderTarget target) {
        target.moving = settling_.isActive();
        renderer.draw(scene_, camera_, target);
        meshesUploaded_ = renderer.uploads();
        ++framesDrawn_;
    };
    addLayer(new Canvas(draw, [this](const QString& reason) { showMessage(reason); }, this));
    addLayer(new Legend(scene_, camera_, this));
}

void Viewport::addLayer(QWidget* layer) {
    layer->setAttribute(Qt::WA_TransparentForMouseEvents);
    layer->setGeometry(rect());
    layer->show();
    layers_.append(layer);
}

void Viewport::showMessage(const QString& text) {
    auto* label = new QLabel(text, this);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    label->setMargin(48);
    label->setWordWrap(true);
    label->setAutoFillBackground(true);
    addLayer(label);
}

void Viewport::setScene(Scene scene) {
    if (scene != scene_) {
        scene_ = std::move(scene);
        redraw();
    }
}

void Viewport::frame(const Box& bounds) {
    camera_.frame(bounds);
    redraw();
}

void Viewport::reveal(const Box& bounds) {
    if (bounds.empty()) {
        return;
    }
    constexpr double speck = 0.2;
    Box seen;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const Vec3 point = cornerOf(bounds, corner);
        seen.add(Vec3(camera_.project(point) / camera_.size(), camera_.view()(point).z));
    }
    const bool inView =
        seen.max.z < 0 && std::min(seen.min.x, seen.min.y) >= 0 && std::max(seen.max.x, seen.max.y) <= 1;
    if (!inView || std::max(seen.size().x, seen.size().y) < speck) {
        frame(bounds);
    }
}

void Viewport::lookFrom(double yaw, double pitch) {
    camera_.lookFrom(yaw, pitch);
    redraw();
}

bool Viewport::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(gesture->position(), std::exp(gesture->value()));
            return true;
        }
    }
    return QWidget::event(event);
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    camera_.resize({width(), height()});
    for (QWidget* layer : std::as_const(layers_)) {
        layer->setGeometry(rect());
    }
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    press_ = Press{.button = event->button(),
                   .navigates = event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::AltModifier),
                   .last = event->position(),
                   .pivot = pointUnder(event->position(), camera_.target())};
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    if (!press_) {
        return;
    }
    Press& press = *press_;
    const QPointF moved = event->position() - press.last;
    if (!press.dragged && moved.manhattanLength() < QApplication::startDragDistance() / 2.0) {
        return;
    }
    press.dragged = true;
    press.last = event->position();
    if (!press.navigates) {
        return;
    }
    if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        camera_.focusOn(press.pivot);
        camera_.pan(toVec2(moved));
        redrawMoving();
    } else {
        orbitBy(moved, press.pivot);
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    if (!press || press->dragged) {
        return;
    }
    const quint64 id = pick(scene_, camera_.rayThrough(toVec2(event->position()))).value_or(Hit{}).id;
    if (!press->navigates) {
        Q_EMIT clicked(id, event->modifiers());
    } else if (press->button == Qt::RightButton) {
        Q_EMIT menuRequested(id, event->globalPosition().toPoint());
    }
}

void Viewport::wheelEvent(QWheelEvent* event) {
    const bool twoFingers = event->deviceType() == QInputDevice::DeviceType::TouchPad &&
                            !event->pixelDelta().isNull() && !event->modifiers().testFlag(Qt::ControlModifier);
    if (!twoFingers) {
        const double notches = event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep};
        zoomAt(event->position(), std::pow(zoomPerNotch, notches));
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        orbitBy(event->pixelDelta(), camera_.target());
    } else {
        camera_.pan(toVec2(event->pixelDelta()));
        redrawMoving();
    }
}

void Viewport::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [&](Qt::Key key) { return event->key() == key ? 1 : 0; };
    const QPointF steps(pressed(Qt::Key_Right) - pressed(Qt::Key_Left), pressed(Qt::Key_Down) - pressed(Qt::Key_Up));
    if (steps.isNull()) {
        QWidget::keyPressEvent(event);
    } else {
        orbitBy(steps * degreesPerKey / degreesPerPixel, camera_.target());
    }
}

Vec3 Viewport::pointUnder(const QPointF& position, const Vec3& fallback) const {
    const std::optional<Hit> hit = pick(scene_, camera_.rayThrough(toVec2(position)));
    return hit ? hit->point : fallback;
}

void Viewport::orbitBy(const QPointF& pixels, const Vec3& pivot) {
    camera_.orbit(-pixels.x() * degreesPerPixel, pixels.y() * degreesPerPixel, pivot);
    redrawMoving();
}

void Viewport::zoomAt(const QPointF& position, double factor) {
    const Vec3 pivot = pointUnder(position, camera_.unproject(toVec2(position)));
    camera_.focusOn(pivot);
    camera_.zoom(factor, pivot);
    redrawMoving();
}

void Viewport::redraw() {
    for (QWidget* layer : std::as_const(layers_)) {
        layer->update();
    }
}

void Viewport::redrawMoving() {
    settling_.start();
    redraw();
}

}  // namespace pinion
