#include <QScrollArea>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/panel_tool.h"
#include "app/tools/snapping.h"
#include "app/ui/features.h"
#include "app/ui/measure/measure_board.h"
#include "app/widgets/widgets.h"
#include "render/scene/pick.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Measures from one clicked point to the next. A third click starts again.
class MeasureTool : public PanelTool {
public:
    MeasureTool(Shell& shell, MeasureBoard& board) : PanelTool(shell), board_(board) {
        // Its lines read best on untinted parts.
        shell.addSceneFilter([this](Scene& scene) {
            for (SceneItem& item : scene.items) {
                item.look = isOpen() && item.look == Look::Selected ? Look::Solid : item.look;
            }
        });
    }

    void toggle() {
        if (isOpen()) {
            close();
            return;
        }
        open(makePanel());
        refresh();
        shell().viewport().repeatMove();
    }

    bool press(const PointerEvent& event) override {
        pointer_ = snapAt(event);
        if (pointer_) {
            if (ends_.size() == 2) {
                ends_.clear();
            }
            ends_.push_back(pointer_->point);
        }
        refresh();
        return true;
    }

    bool move(const PointerEvent& event) override {
        pointer_ = snapAt(event);
        refresh();
        return true;
    }

    /// A drag from one point to another measures too.
    bool release(const PointerEvent& event) override { return !event.dragged || ends_.size() != 1 || press(event); }

    void leave() override {
        pointer_.reset();
        if (isOpen()) {
            refresh();
        }
    }

    void paint(QPainter& painter) const override {
        const Camera& camera = shell().viewport().camera();
        if (!board_.current().spans && !ends_.empty()) {
            board_.current().paint(painter, camera, board_.unit(), false);
        }
        board_.paint(painter);
        if (pointer_) {
            paintSnap(painter, camera, *pointer_);
        }
    }

protected:
    bool backOut() override {
        const bool halfDone = ends_.size() == 1;
        if (halfDone) {
            ends_.clear();
            refresh();
        }
        return halfDone;
    }

    void closed() override {
        ends_.clear();
        pointer_.reset();
        board_.setToolMeasurement(std::nullopt);
    }

private:
    QWidget* makePanel() {
        auto* page = new QWidget;
        QVBoxLayout* column = makeColumn(4, {12, 12, 12, 12}, page);
        column->addLayout(makePanelHeader("measure", tr("Measure"), tr("Click two points")));
        column->addWidget(makeMeasureSection(board_));
        column->addStretch();
        column->addWidget(
            makeParagraph(tr("Points snap to vertices, midpoints, edges and the centres of faces and holes. "
                             "For an angle, select two edges or faces instead, and for a clearance two parts."),
                          "caption"));
        column->addWidget(makeButton(tr("Done"), [this] { close(); }, "primary"));
        return makeScrolling(page);
    }

    /// On the model, or else on the ground.
    std::optional<Snap> snapAt(const PointerEvent& event) const {
        const Stage& stage = shell().viewport().stage();
        const Camera& camera = shell().viewport().camera();
        const Plane ground{{0, 0, 1}, Vec3(0)};
        if (isSnapping(shell(), event.modifiers)) {
            const std::optional<Snap> snap = snapToModel(stage, camera, event.position);
            return snap ? snap : snapInPlane(stage, camera, event.position, ground, board_.unit().millimeters);
        }
        const std::optional<Hit> hit = pick(stage, camera, event.position, {.caps = true});
        const std::optional<Vec3> point = hit ? hit->point : pointInPlane(camera, event.position, ground);
        return point ? std::optional(Snap{*point, SnapKind::Face}) : std::nullopt;
    }

    void refresh() {
        std::vector<Vec3> points = ends_;
        if (points.size() < 2 && pointer_ && (points.empty() || points[0] != pointer_->point)) {
            points.push_back(pointer_->point);
        }
        Measurement made;
        if (!points.empty()) {
            made = points.size() == 1 ? Measurement::ofPoint(points[0]) : Measurement::between(points[0], points[1]);
        }
        board_.setToolMeasurement(made);
        shell().setHint(ends_.size() == 1 ? tr("Click the second point")
                                          : tr("Click a point to measure from; Esc ends"));
        shell().viewport().updateOverlay();
    }

    MeasureBoard& board_;
    std::vector<Vec3> ends_;
    std::optional<Snap> pointer_;
};

}  // namespace

void addMeasuring(Shell& shell) {
    auto* board = new MeasureBoard(shell);
    auto* tool = new MeasureTool(shell, *board);
    shell.addPropertiesSection(makeMeasureSection(*board));
    const auto unlessMeasured = [board] {
        return board->current().empty() ? refusal("Select something to measure, or press M.") : Obstacle();
    };
    Actions& actions = shell.actions();
    actions.add({.listing = {"measure", "Measure", "View/Measure", 6, "Measures the distance between two points.",
                             "ruler distance length", "M"},
                 .run = [tool] { tool->toggle(); },
                 .checked = [tool] { return tool->isOpen(); },
                 .opensTool = true});
    const auto unlessTwo = [&shell] {
        const Snapshot& snapshot = shell.workspace().snapshot();
        const std::size_t count =
            snapshot.elements.items.empty() ? snapshot.selection.size() : snapshot.elements.items.size();
        return count == 2 ? Obstacle()
                          : refusal("Select two parts, faces, edges or vertices to see the gap between them.");
    };
    actions.add(
        {{"showGap", "Show Gap", "View/Measure", 6, "Goes to where two selected things are nearest.", "clearance"},
         [board] { board->showGap(); },
         unlessTwo});
    actions.add({{"pin", "Pin Measurement", "View/Measure", 6, "Keeps the measurement on the model.", "", "Shift+M"},
                 [board] { board->pin(); },
                 unlessMeasured});
    actions.add({{"copyMeasurement", "Copy Measurement", "View/Measure", 6, "Puts the readings on the clipboard."},
                 [board] { board->copy(); },
                 unlessMeasured});
    actions.add({{"unpinAll", "Remove All Pins", "View/Measure", 6, "Takes the pinned measurements off the model."},
                 [board] { board->unpinAll(); },
                 [board] { return board->pins().empty() ? remark("No measurement is pinned.") : Obstacle(); }});
}

}  // namespace pinion
