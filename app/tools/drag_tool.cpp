#include "app/tools/drag_tool.h"

#include <QKeyEvent>

#include "app/commands/dispatcher.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/widgets/theme.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Puts the selected nodes of `before` where `motion` takes them, whichever result has been adopted meanwhile.
std::function<void(Document&)> previewOf(const Snapshot& before, const Transform& motion) {
    std::vector<std::pair<NodeId, Placement>> placements;
    for (const NodePtr& node : before.document.outermostOf(before.selection)) {
        placements.emplace_back(node->id, placementAfter(motion, node->id, before.document));
    }
    return [placements = std::move(placements)](Document& document) {
        for (const auto& placed : placements) {
            if (document.contains(placed.first)) {
                document.edit(placed.first, [&](Node& node) { node.placement = placed.second; });
            }
        }
    };
}

}  // namespace

DragTool::DragTool(Shell& shell) : Tool(shell) {
    shell.viewport().installEventFilter(this);
    // Whatever else the user turns to, the drag ends as it stands.
    connect(&shell.dispatcher(), &Dispatcher::changed, this, [this] {
        const Dispatcher::Invocation* last = this->shell().dispatcher().last();
        if (last == nullptr || last->gesture != run_.gesture) {
            end();
        }
    });
    connect(&shell.actions(), &Actions::triggered, this, [this](const std::string& id) {
        if (run_.drag && id != run_.spec->listing.id && !this->shell().actions().onlyLooks(id)) {
            end();
        }
    });
    connect(&shell.workspace(), &Workspace::reported, this, [this](const std::vector<Message>& messages) {
        run_.failed = std::ranges::count(messages, Severity::Failure, &Message::severity) > 0;
    });
}

void DragTool::start(const CommandSpec& spec, std::unique_ptr<Drag> drag, const std::optional<PointerEvent>& held) {
    end();
    Workspace& workspace = shell().workspace();
    if (const Obstacle obstacle = obstacleOf(spec, workspace.snapshot())) {
        shell().report({*obstacle});
        return;
    }
    shell().dispatcher().prepare(spec);
    Viewport& viewport = shell().viewport();
    run_ = {.spec = &spec,
            .drag = std::move(drag),
            .gesture = shell().dispatcher().last()->gesture,
            .before = {workspace.expectedDocument(), workspace.selection(), workspace.elements()},
            .held = held.has_value()};
    shell().setHint(
        QString("%1; type a value%2; Esc restores")
            .arg(held ? "Release to finish" : "Click to finish", run_.drag->takesAxes() ? ", or X, Y, Z" : ""));
    viewport.setFocus();
    viewport.addInteraction(this);
    if (held) {
        move(*held);
    } else {
        update();
        viewport.repeatMove();
    }
}

bool DragTool::press(const PointerEvent& /*event*/) {
    confirm();
    return true;
}

bool DragTool::move(const PointerEvent& event) {
    const Camera& camera = shell().viewport().camera();
    if (!run_.grabbed) {
        const double depth = camera.depthOf(run_.drag->grip().frame.shift);
        run_.grabbed =
            camera.unproject(run_.held ? event.pressedAt : event.position, depth > 0 ? depth : camera.distance());
    }
    run_.pointer = event;
    update();
    return true;
}

bool DragTool::release(const PointerEvent& /*event*/) {
    if (std::exchange(run_.held, false)) {
        confirm();
    }
    return true;
}

void DragTool::update() {
    const Camera& camera = shell().viewport().camera();
    shell().viewport().updateOverlay();
    run_.fault.clear();
    if (!run_.typed.isEmpty()) {
        try {
            Drag& drag = *run_.drag;
            submit(drag.take(readValues(run_.typed.toStdString(), drag.dimension(), drag.grip().unit)));
        } catch (const Error& error) {
            run_.fault = error.what();
        }
        return;
    }
    const PointerEvent pointer = run_.pointer.value_or(PointerEvent{camera.project(run_.drag->grip().frame.shift)});
    const Vec2 from = run_.grabbed ? camera.project(*run_.grabbed) : pointer.position;
    const Vec2 to = glm::distance(from, pointer.position) < 0.5 ? from : pointer.position;
    if (std::optional<DragStep> step = run_.drag->follow({camera, from, to, isSnapping(shell(), pointer.modifiers)})) {
        submit(std::move(*step));
    }
}

void DragTool::submit(DragStep step) {
    const DragStep last = std::exchange(run_.step, std::move(step));
    const DragStep& now = run_.step;
    if (now.isIdle) {
        if (!last.isIdle) {
            shell().workspace().abandon(run_.gesture);
        }
    } else if (now.arguments != last.arguments) {
        const bool movesNodes = run_.before.elements.items.empty();
        shell().dispatcher().adjust(now.arguments,
                                    now.motion && movesNodes ? previewOf(run_.before, *now.motion) : nullptr);
    }
}

void DragTool::confirm() {
    if (!run_.fault.isEmpty()) {
        shell().refuse(run_.fault);
        return;
    }
    if (run_.step.isIdle) {
        cancel();
        return;
    }
    // Should "23" fail, what "2" made must not stay.
    if (!run_.typed.isEmpty() && (run_.failed || shell().workspace().busy())) {
        shell().workspace().abandon(run_.gesture);
        submit(std::exchange(run_.step, {}));
    }
    end();
}

void DragTool::cancel() {
    run_.step = {};
    end();
    shell().dispatcher().abandon();
}

void DragTool::end() {
    if (run_.drag) {
        const Transform motion = std::exchange(run_, {}).step.motion.value_or(Transform{});
        shell().viewport().removeInteraction(this);
        Q_EMIT ended(motion);
    }
}

bool DragTool::wantsKey(const QKeyEvent& event) const {
    const bool steersView = (event.key() >= Qt::Key_Home && event.key() <= Qt::Key_Down) ||
                            (event.key() == Qt::Key_F && run_.typed.isEmpty());
    return !steersView;
}

bool DragTool::key(const QKeyEvent& event) {
    if (!wantsKey(event)) {
        return false;
    }
    const int key = event.key();
    if (key == Qt::Key_Escape || event.matches(QKeySequence::Undo)) {
        cancel();
        return true;
    }
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        confirm();
        return true;
    }
    const QChar letter = event.text().isEmpty() ? QChar() : event.text().front();
    if (key >= Qt::Key_X && key <= Qt::Key_Z) {
        const bool across = event.modifiers().testFlag(Qt::ShiftModifier);
        if (run_.drag->takesAxes()) {
            run_.drag->constrain({across ? Constraint::Kind::Across : Constraint::Kind::Along, key - Qt::Key_X});
        }
    } else if (key == Qt::Key_Backspace) {
        run_.typed.chop(1);
    } else if (letter.isPrint() && !(run_.typed.isEmpty() && (letter.isLetter() || letter.isSpace()))) {
        run_.typed += letter;
    }
    update();
    return true;
}

bool DragTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::ActiveWindowFocusReason) {
        end();
    }
    return false;
}

void DragTool::paint(QPainter& painter) const {
    const Camera& camera = shell().viewport().camera();
    const Theme& theme = Theme::current();
    run_.drag->paint(painter, camera);
    const Vec2 place = run_.pointer ? run_.pointer->position : camera.project(run_.drag->grip().frame.shift);
    QString text = run_.step.readout;
    // Steps belong to no place, so they are named beside the value.
    if (const std::optional<Snap>& snap = run_.step.snap; snap && snap->kind < SnapKind::Grid) {
        paintSnap(painter, camera, *snap);
    } else if (snap) {
        text += "  ·  " + labelOf(snap->kind);
    }
    QColor border = Qt::transparent;
    if (!run_.typed.isEmpty()) {
        text = run_.typed.right(40) + '|' + (run_.fault.isEmpty() ? "   " + text : QString());
        border = run_.fault.isEmpty() ? theme.accent : theme.warning;
    }
    if (!text.isEmpty()) {
        paintPill(painter, pillBeside(toQPointF(place), {16, 18}, text, camera.size()), text,
                  run_.failed ? theme.failure : theme.text, border);
    }
}

}  // namespace pinion
