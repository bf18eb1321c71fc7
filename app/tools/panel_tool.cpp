#include "app/tools/panel_tool.h"

#include <QEvent>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "render/viewport/viewport.h"

namespace pinion {

PanelTool::PanelTool(Shell& shell) : QObject(&shell.features()), shell_(shell) {
    shell.addEscapeHandler([this] {
        const bool wasOpen = open_;
        if (open_ && !backOut()) {
            close();
        }
        return wasOpen;
    });
    connect(&shell.actions(), &Actions::triggered, this, [this](const std::string& id) {
        if (!std::exchange(justOpened_, false) && !outlasts(id)) {
            close();
        }
    });
}

PanelTool::~PanelTool() {
    shell_.viewport().removeInteraction(this);
}

bool PanelTool::outlasts(const std::string& action) const {
    return shell_.actions().onlyLooks(action) || action == "escape" || action == "find";
}

/// Another tab has been chosen, whose own tools may need the pointer.
bool PanelTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Hide && !event->spontaneous()) {
        const auto closeIfCovered = [this] {
            if (panel_ != nullptr && !panel_->isVisible() && shell_.widget().isVisible() && !shell_.isPresenting()) {
                close();
            }
        };
        QMetaObject::invokeMethod(this, closeIfCovered, Qt::QueuedConnection);
    }
    return false;
}

void PanelTool::open(QWidget* panel) {
    panel->installEventFilter(this);
    panel_ = panel;
    open_ = true;
    justOpened_ = true;
    shell_.report({});
    shell_.viewport().addInteraction(this);
    shell_.setToolPanel(panel);
}

void PanelTool::close() {
    if (!std::exchange(open_, false)) {
        return;
    }
    shell_.viewport().removeInteraction(this);
    closed();
    // Another tool's panel may have taken its place.
    if (panel_ != nullptr && !panel_->isHidden()) {
        shell_.setToolPanel(nullptr);
    }
    shell_.setHint(tr("Select"));
    shell_.viewport().repeatMove();
    shell_.actions().refresh();
}

}  // namespace pinion
