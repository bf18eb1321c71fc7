#include "app/ui/topology/topology_replay.h"

#include "app/commands/euler_commands.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/ui/topology/topology_links.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Play takes about this long, unless it would have to be slower or faster than the limits below.
constexpr int playMilliseconds = 12'000;
constexpr int slowestStep = 600;
constexpr int fastestStep = 40;

template <class Ids>
auto absentFrom(const Body& before, Ids ids) {
    constexpr std::size_t mostMarked = 256;
    std::vector<std::ranges::range_value_t<Ids>> absent;
    for (const auto id : ids) {
        if (!before.contains(id) && absent.size() < mostMarked) {
            absent.push_back(id);
        }
    }
    return absent;
}

Replayer::Frame replayFrame(const Replay& replay, std::size_t step, const Context& context) {
    const Body before = replay.after(step - 1);
    Body body = before;
    replay.steps.at(step - 1).redo(body);
    return {step,
            std::make_shared<const DrawMesh>(drawMeshOf(body, context)),
            countsOf(body),
            absentFrom(before, body.vertices()),
            absentFrom(before, body.edges()),
            absentFrom(before, body.faces())};
}

/// Faintly, so that the first steps can be placed in the whole.
void paintEdgesToCome(QPainter& painter, const Camera& camera, const Body& finished, const Body& now,
                      const Transform& world) {
    constexpr Index mostDrawn = 2000;
    if (finished.edgeCount() > mostDrawn) {
        return;
    }
    painter.setPen(QPen(withAlpha(Theme::current().text, 0.18), 1));
    for (const EdgeId edge : finished.edges()) {
        const Vec3 from = world(finished.position(finished.pvt(edge)));
        const Vec3 to = world(finished.position(finished.nvt(edge)));
        if (!now.contains(edge) && camera.isInFront(from) && camera.isInFront(to)) {
            painter.drawLine(toQPointF(camera.project(from)), toQPointF(camera.project(to)));
        }
    }
}

}  // namespace

Replayer::Replayer(Shell& shell) : Tool(shell) {
    shell.viewport().addInteraction(this);
    shell.addSceneFilter([this](Scene& scene) { filterScene(scene); });
    shell.addEscapeHandler([this] { return stop(); });
    connect(&shell.workspace(), &Workspace::changed, this, &Replayer::followSelection);
    connect(&timer_, &QTimer::timeout, this, &Replayer::advance);
}

void Replayer::addView(QWidget* view) {
    views_.push_back(view);
    view->installEventFilter(this);
}

bool Replayer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        QMetaObject::invokeMethod(this, &Replayer::followSelection, Qt::QueuedConnection);
    }
    return false;
}

void Replayer::followSelection() {
    const Workspace& workspace = shell().workspace();
    if (std::exchange(seen_, workspace.snapshot()) != workspace.snapshot()) {
        stop();
    }
    const std::vector<NodePtr> parts = std::ranges::any_of(views_, &QWidget::isVisible)
                                           ? workspace.document().partsOf(workspace.selection())
                                           : std::vector<NodePtr>();
    const NodePtr part = parts.size() == 1 ? parts.front() : nullptr;
    if (std::exchange(part_, part) == part) {
        return;
    }
    stop();
    finding_.cancel();
    adopt(nullptr, {});
    if (part) {
        const Body body = workspace.presentations().at(part->id)->mesh.body;
        finding_.start(
            [this, body, provenance = Provenance::of(part->id, body, workspace.history())](const Context& context) {
                requireReplayable(body);
                return [this, made = std::make_shared<const Replay>(provenance.replay(context))] { adopt(made, {}); };
            },
            [this](const QString& reason) { adopt(nullptr, reason); });
    }
}

void Replayer::adopt(std::shared_ptr<const Replay> replay, const QString& refusal) {
    replay_ = replay && !replay->steps.empty() ? std::move(replay) : nullptr;
    refusal_ = refusal;
    step_ = replay_ ? replay_->steps.size() : 0;
    Q_EMIT changed();
}

void Replayer::showStep(std::size_t step) {
    timer_.stop();
    if (replay_) {
        requestFrame(step);
    }
}

void Replayer::togglePlay() {
    if (isPlaying() || !replay_) {
        timer_.stop();
        Q_EMIT changed();
        return;
    }
    timer_.start(std::clamp(playMilliseconds / static_cast<int>(replay_->steps.size()), fastestStep, slowestStep));
    requestFrame(step_ == replay_->steps.size() ? 1 : step_ + 1);
}

void Replayer::advance() {
    if (step_ == replay_->steps.size()) {
        stop();
    } else if (!framing_.busy()) {
        requestFrame(step_ + 1 + (replay_->steps.size() * fastestStep / (2 * std::size_t{playMilliseconds})));
    }
}

void Replayer::requestFrame(std::size_t step) {
    step_ = std::clamp<std::size_t>(step, 1, replay_->steps.size());
    // A frame that is under way may finish, or a drag of the slider would show none.
    if (!framing_.busy() || frame() == nullptr) {
        framing_.start(
            [this, replay = replay_, step = step_](const Context& context) {
                return [this, made = replayFrame(*replay, step, context)] { showFrame(made); };
            },
            [this](const QString& reason) { shell().refuse(reason); });
    }
    Q_EMIT changed();
}

void Replayer::showFrame(Frame frame) {
    frame_ = std::move(frame);
    if (frame_.mesh && frame_.step != step_) {
        requestFrame(step_);
    }
    shell().refreshScene();
    shell().viewport().updateOverlay();
    Q_EMIT changed();
}

bool Replayer::stop() {
    if (frame() == nullptr && !framing_.busy() && !isPlaying()) {
        return false;
    }
    timer_.stop();
    framing_.cancel();
    step_ = replay_ ? replay_->steps.size() : 0;
    showFrame({});
    return true;
}

void Replayer::filterScene(Scene& scene) const {
    if (frame() == nullptr) {
        return;
    }
    std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
    for (SceneItem& item : scene.items) {
        if (item.id == part_->id) {
            item.id = UINT64_MAX;  // The selection's marks belong to the finished body.
            item.mesh = frame_.mesh;
            item.look = Look::Solid;
        }
    }
}

void Replayer::paint(QPainter& painter) const {
    if (frame() == nullptr) {
        return;
    }
    const Camera& camera = shell().viewport().camera();
    const QColor& accent = Theme::current().accent;
    const Body& body = frame_.mesh->body;
    const Transform world = seen_.document.worldTransform(part_->id);
    const auto onScreen = [&](std::initializer_list<VertexId> vertices) {
        QPolygonF points;
        for (const VertexId vertex : vertices) {
            if (const Vec3 point = world(body.position(vertex)); camera.isInFront(point)) {
                points << toQPointF(camera.project(point));
            }
        }
        return points;
    };
    paintEdgesToCome(painter, camera, shell().workspace().presentations().at(part_->id)->mesh.body, body, world);
    for (const FaceId face : frame_.faces) {
        painter.fillPath(facePathOnScreen(camera, body, world, face), withAlpha(accent, 0.4));
    }
    for (const EdgeId edge : frame_.edges) {
        paintStroke(painter, onScreen({body.pvt(edge), body.nvt(edge)}), accent, 3);
    }
    for (const VertexId vertex : frame_.vertices) {
        for (const QPointF& point : onScreen({vertex})) {
            paintDot(painter, point, accent, 5.5);
        }
    }
}

}  // namespace pinion
