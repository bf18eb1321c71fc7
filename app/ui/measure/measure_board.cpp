#include "app/ui/measure/measure_board.h"

#include <QClipboard>
#include <QGuiApplication>

#include "app/shell/shell.h"
#include "render/viewport/viewport.h"

namespace pinion {

MeasureBoard::MeasureBoard(Shell& shell) : Tool(shell) {
    shell.viewport().addInteraction(this);
    connect(&shell.workspace(), &Workspace::changed, this, &MeasureBoard::followWorkspace);
}

void MeasureBoard::followWorkspace() {
    const Workspace& workspace = shell().workspace();
    if (seen_ == workspace.snapshot() && presentationsSeen_ == workspace.presentations().size()) {
        return;
    }
    const History& history = workspace.history();
    if (seen_.document != workspace.document() && history.depth() == 0 && !history.reaches(1)) {
        pins_.clear();
    }
    seen_ = workspace.snapshot();
    presentationsSeen_ = workspace.presentations().size();
    const auto show = [this](const Measurement& made) {
        ofSelection_ = made;
        measuring_ = false;
        announce();
        if (std::exchange(gapWanted_, false)) {
            goToGap();
        }
    };
    measuring_ = true;
    errand_.start(
        [show, snapshot = seen_, presentations = workspace.presentations()](const Context& context) {
            return std::bind_front(show, Measurement::ofSelection(snapshot, presentations, context));
        },
        [show](const QString& /*reason*/) { show({}); });
}

void MeasureBoard::showGap() {
    gapWanted_ = measuring_;
    if (!measuring_) {
        goToGap();
    }
}

void MeasureBoard::goToGap() {
    if (!ofSelection_.spans) {
        return;
    }
    // Some of the smaller part stays in view, to tell where the gap is.
    double smaller = std::numeric_limits<double>::infinity();
    for (const NodeId id : seen_.selection) {
        if (const auto found = shell().workspace().presentations().find(id);
            found != shell().workspace().presentations().end()) {
            smaller = std::min(smaller, glm::length(found->second->mesh.bounds.size()));
        }
    }
    const Line& line = ofSelection_.line;
    shell().viewport().glideToFrame(boxAround(std::array{line.from, line.to}).grown((line.length() + smaller) / 3));
}

void MeasureBoard::announce() {
    shell().viewport().updateOverlay();
    Q_EMIT changed();
}

void MeasureBoard::setToolMeasurement(std::optional<Measurement> measurement) {
    if (measurement != ofTool_) {
        ofTool_ = std::move(measurement);
        announce();
    }
}

void MeasureBoard::pin() {
    if (!current().empty() && std::ranges::count(pins_, current()) == 0) {
        pins_.push_back(current());
        announce();
    }
}

void MeasureBoard::copy() const {
    QGuiApplication::clipboard()->setText(current().text(unit()));
    shell().report({{Severity::Note, "The measurements are on the clipboard."}});
}

void MeasureBoard::unpin(std::size_t place) {
    pins_.erase(pins_.begin() + static_cast<std::ptrdiff_t>(place));
    announce();
}

void MeasureBoard::unpinAll() {
    pins_.clear();
    announce();
}

void MeasureBoard::paint(QPainter& painter) const {
    for (const Measurement& pinned : pins_) {
        pinned.paint(painter, shell().viewport().camera(), unit(), true);
    }
    if (current().spans && (ofTool_ || !quiet_) && std::ranges::count(pins_, current()) == 0) {
        current().paint(painter, shell().viewport().camera(), unit(), false);
    }
}

}  // namespace pinion
