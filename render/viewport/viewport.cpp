#include "render/viewport/viewport.h"

#include <QElapsedTimer>
#include <QLabel>
#include <QMouseEvent>
#include <QTimer>
#include <QVariantAnimation>

#include "render/scene/pick.h"
#include "render/viewport/canvas.h"
#include "render/viewport/interaction_stack.h"
#include "render/viewport/legend.h"
#include "render/viewport/navigator.h"
#include "render/viewport/view_cube.h"

namespace pinion {
namespace {

constexpr int settlingMilliseconds = 200;
constexpr int glideMilliseconds = 250;

}  // namespace

struct Viewport::State {
    explicit State(Viewport& viewport)
        : navigator(camera,
                    [this](const Vec2& pixel) {
                        const std::optional<Hit> hit = hitAt(pixel);
                        return hit ? std::optional(hit->point) : std::nullopt;
                    }),
          cube(camera, scene.colors,
               {.lookFrom = [&viewport](const Vec3& direction) { viewport.turnTo(direction); },
                .orbit =
                    [this, &viewport](const Vec2& pixels) {
                        navigator.orbitBy(pixels, camera.target());
                        viewport.showCamera(true);
                    },
                .repaint = [&viewport] { viewport.updateOverlay(); }}),
          interactions(&cube) {}

    std::optional<Hit> hitAt(const Vec2& pixel) const { return pick(stage, camera, pixel); }

    Scene scene;
    Stage stage;
    std::vector<Mark> marks;
    std::optional<Mark> hover;
    Camera camera;
    Camera shownCamera;
    Navigator navigator;
    ViewCube cube;
    InteractionStack interactions;
    QVariantAnimation glide;
    Viewpoint glideStart;
    Viewpoint glideEnd;
    QTimer settling;  ///< Runs while the camera or the scene is on the move.
    QElapsedTimer sinceSceneChanged;
    QList<QWidget*> layers;
    Legend* legend = nullptr;
    int framesDrawn = 0;
    int meshesUploaded = 0;
};

Viewport::Viewport(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>(*this)) {
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMouseTracking(true);
    state_->settling.setSingleShot(true);
    state_->settling.setInterval(settlingMilliseconds);
    connect(&state_->settling, &QTimer::timeout, this, &Viewport::redraw);

    state_->glide.setStartValue(0.0);
    state_->glide.setEndValue(1.0);
    state_->glide.setDuration(glideMilliseconds);
    state_->glide.setEasingCurve(QEasingCurve::InOutSine);
    connect(&state_->glide, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        state_->camera.setViewpoint(between(state_->glideStart, state_->glideEnd, share.toDouble()));
        showCamera(true);
    });

    if (Canvas::isSupported()) {
        const auto draw = [this](Renderer& renderer, RenderTarget target) {
            target.moving = state_->settling.isActive();
            renderer.draw(state_->scene, state_->camera, target);
            state_->meshesUploaded = renderer.uploads();
            ++state_->framesDrawn;
        };
        addLayer(new Canvas(draw, [this](const QString& reason) { showMessage(reason); }, this));
    }
    state_->legend = new Legend(state_->scene, state_->camera, state_->interactions, this);
    addLayer(state_->legend);
    if (state_->layers.size() == 1) {
        showMessage(
            tr("Pinion needs OpenGL 3.3 to draw, and this display does not offer it.\n"
               "Install or update the graphics driver. Everything else still works."));
    }
}

Viewport::~Viewport() {
    qDeleteAll(state_->layers);
}

void Viewport::addLayer(QWidget* layer) {
    layer->setAttribute(Qt::WA_TransparentForMouseEvents);
    layer->setGeometry(rect());
    layer->show();
    state_->layers.append(layer);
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

const Scene& Viewport::scene() const {
    return state_->scene;
}

const Stage& Viewport::stage() const {
    return state_->stage;
}

void Viewport::setScene(Scene scene) {
    scene.style = state_->scene.style;
    scene.shownElements = state_->scene.shownElements;
    scene.marks = state_->scene.marks;
    scene.unit = state_->scene.unit;
    if (scene == state_->scene) {
        return;
    }
    state_->scene = std::move(scene);
    state_->stage.update(state_->scene);
    QElapsedTimer& clock = state_->sinceSceneChanged;
    if (state_->interactions.isPressed() || (clock.isValid() && !clock.hasExpired(settlingMilliseconds))) {
        state_->settling.start();
    }
    clock.start();
    redraw();
}

void Viewport::setDrawStyle(Style style) {
    if (std::exchange(state_->scene.style, style) != style) {
        redraw();
        Q_EMIT drawStyleChanged();
    }
}

void Viewport::setShownElements(ElementKind kind) {
    if (std::exchange(state_->scene.shownElements, kind) != kind) {
        redraw();
    }
}

void Viewport::setMarks(std::vector<Mark> marks) {
    if (marks != state_->marks) {
        state_->marks = std::move(marks);
        showMarks();
    }
}

void Viewport::setHover(std::optional<Mark> hover) {
    if (hover) {
        hover->role = MarkRole::Hovered;
    }
    if (hover != state_->hover) {
        state_->hover = std::move(hover);
        showMarks();
    }
}

void Viewport::showMarks() {
    State& state = *state_;
    state.scene.marks = state.marks;
    if (state.hover) {
        state.scene.marks.push_back(*state.hover);
    }
    redraw();
}

void Viewport::setUnit(const QString& name, double millimeters) {
    state_->legend->setUnitName(name);
    state_->scene.unit = millimeters;
    redraw();
}

const Camera& Viewport::camera() const {
    return state_->camera;
}

void Viewport::setViewpoint(const Viewpoint& viewpoint) {
    state_->glide.stop();
    state_->camera.setViewpoint(viewpoint);
    showCamera(false);
}

void Viewport::setOrthographic(bool orthographic) {
    finishGlide();
    state_->camera.setOrthographic(orthographic);
    showCamera(false);
}

void Viewport::frame(const Box& bounds) {
    finishGlide();
    state_->camera.frame(bounds);
    showCamera(false);
}

void Viewport::reveal(const Box& bounds) {
    if (!bounds.empty() && !camera().showsWell(bounds)) {
        frame(bounds);
    }
}

void Viewport::lookFrom(double yaw, double pitch) {
    finishGlide();
    state_->camera.lookFrom(yaw, pitch);
    showCamera(false);
}

void Viewport::glideTo(const Viewpoint& viewpoint) {
    state_->glide.stop();
    state_->glideStart = camera().viewpoint();
    state_->glideEnd = viewpoint;
    state_->glide.start();
}

void Viewport::turnTo(const Vec3& direction) {
    Viewpoint viewpoint = isGliding() ? state_->glideEnd : camera().viewpoint();
    const Vec2 angles = anglesOf(direction);
    viewpoint.yaw = angles.x;
    viewpoint.pitch = angles.y;
    glideTo(viewpoint);
}

bool Viewport::isGliding() const {
    return state_->glide.state() == QAbstractAnimation::Running;
}

void Viewport::finishGlide() {
    if (isGliding()) {
        setViewpoint(state_->glideEnd);
    }
}

const ViewCube& Viewport::viewCube() const {
    return state_->cube;
}

void Viewport::addInteraction(Interaction* interaction) {
    state_->interactions.add(interaction);
    updateOverlay();
}

void Viewport::removeInteraction(Interaction* interaction) {
    state_->interactions.remove(interaction);
    updateOverlay();
}

bool Viewport::isInteracting() const {
    return state_->interactions.isPressed() || state_->interactions.isModal();
}

void Viewport::repeatMove() {
    state_->interactions.moveAgain();
}

void Viewport::updateOverlay() {
    state_->legend->update();
}

bool Viewport::isSettled() const {
    return !state_->settling.isActive();
}

int Viewport::framesDrawn() const {
    return state_->framesDrawn;
}

int Viewport::meshesUploaded() const {
    return state_->meshesUploaded;
}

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
        Q_EMIT menuRequested(itemUnder(event->position()), event->globalPosition().toPoint());
    } else if (event->button() == Qt::LeftButton &&
               state_->interactions.release(toVec2(event->position()), event->modifiers())) {
        Q_EMIT clicked(itemUnder(event->position()), event->modifiers());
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

quint64 Viewport::itemUnder(const QPointF& position) const {
    return state_->hitAt(toVec2(position)).value_or(Hit{}).id;
}

void Viewport::showCamera(bool moving) {
    if (std::exchange(state_->shownCamera, camera()) == camera()) {
        return;
    }
    if (moving) {
        state_->settling.start();
        if (!state_->navigator.isPressed()) {
            state_->interactions.moveAgain();
        }
    }
    redraw();
    Q_EMIT cameraChanged();
}

void Viewport::redraw() {
    for (QWidget* layer : std::as_const(state_->layers)) {
        layer->update();
    }
}

}  // namespace pinion
