#include "render/viewport/viewport.h"

#include <QLabel>

#include "render/viewport/viewport_state.h"

namespace pinion {
namespace {

constexpr int settlingMilliseconds = 200;
constexpr int glideMilliseconds = 250;

std::vector<Mark> marksOnBodies(const Scene& scene) {
    std::vector<Mark> marks;
    std::ranges::copy_if(scene.marks, std::back_inserter(marks),
                         [](const Mark& mark) { return mark.elements.kind == ElementKind::Body; });
    return marks;
}

}  // namespace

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
        state_->canvas = new Canvas([this](Renderer& renderer, const RenderTarget& target) { draw(renderer, target); },
                                    [this](const QString& reason) { showMessage(reason); }, this);
        addLayer(state_->canvas);
    }
    state_->legend = new Legend(state_->scene, state_->stage, state_->camera, state_->interactions, this);
    addLayer(state_->legend);
    if (state_->canvas == nullptr) {
        showMessage(
            tr("Pinion needs OpenGL 3.3 to draw, and this display does not offer it.\n"
               "Install or update the graphics driver. Everything else still works."));
    }
}

Viewport::~Viewport() {
    qDeleteAll(state_->layers);
}

void Viewport::draw(Renderer& renderer, RenderTarget target) {
    State& state = *state_;
    target.smoothing = state.settling.isActive() ? Smoothing::IfQuick : Smoothing::Multisampled;
    target.culling = state.culling;
    target.onlyMarksChanged = std::exchange(state.pictureIsCurrent, true);
    const CullingStats stats = renderer.draw(state.scene, state.stage, state.camera, target);
    state.meshesUploaded = renderer.uploads();
    ++state.framesDrawn;
    if (std::exchange(state.stats, stats) != stats) {
        // Listeners may change widgets, which must wait until painting is over.
        QMetaObject::invokeMethod(this, &Viewport::cullingChanged, Qt::QueuedConnection);
    }
}

QImage Viewport::picture(double pixelRatio) const {
    if (state_->canvas == nullptr) {
        throw Error("There is no picture to export, since this display does not offer OpenGL 3.3.");
    }
    Scene scene = state_->scene;
    scene.marks.clear();
    scene.shownElements = ElementKind::Body;
    std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
    for (SceneItem& item : scene.items) {
        item.look = item.look == Look::Selected ? Look::Solid : item.look;
    }
    state_->pictureIsCurrent = false;
    return state_->canvas->picture(scene, camera(), pixelRatio);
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
    Scene& shown = state_->scene;
    if (scene.items == shown.items && scene.sheet == shown.sheet && scene.tracings == shown.tracings &&
        scene.colors == shown.colors) {
        return;
    }
    shown.items = std::move(scene.items);
    shown.sheet = scene.sheet;
    shown.tracings = std::move(scene.tracings);
    shown.colors = scene.colors;
    state_->stage.update(shown);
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
    const std::vector<Mark> before = marksOnBodies(state.scene);
    state.scene.marks = state.marks;
    if (state.hover) {
        state.scene.marks.push_back(*state.hover);
    }
    const bool pictureHolds = state.pictureIsCurrent && marksOnBodies(state.scene) == before;
    redraw();
    state.pictureIsCurrent = pictureHolds;
}

void Viewport::setGroundShown(bool shown) {
    if (std::exchange(state_->scene.showsGround, shown) != shown) {
        redraw();
    }
}

void Viewport::setCulling(bool culling) {
    if (std::exchange(state_->culling, culling) != culling) {
        redraw();
    }
}

void Viewport::setFrozenCamera(const std::optional<Camera>& camera) {
    if (std::exchange(state_->scene.frozenCamera, camera) != camera) {
        redraw();
        Q_EMIT cullingChanged();
    }
}

const CullingStats& Viewport::cullingStats() const {
    return state_->stats;
}

void Viewport::setUnit(const QString& name, double millimeters) {
    state_->legend->setUnitName(name);
    if (std::exchange(state_->scene.unit, millimeters) != millimeters) {
        redraw();
    }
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

void Viewport::glideToFrame(const Box& bounds) {
    Camera framing = camera();
    framing.frame(bounds);
    glideTo(framing.viewpoint());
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
    state_->pictureIsCurrent = false;
    for (QWidget* layer : std::as_const(state_->layers)) {
        layer->update();
    }
}

}  // namespace pinion
