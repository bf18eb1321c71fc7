#include "app/tools/panel_tool.h"

#include <QEvent>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/selector.h"
#include "render/viewport/viewport.h"

namespace pinion {

PanelTool::PanelTool(Shell& shell) : Tool(shell) {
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

bool PanelTool::outlasts(const std::string& action) const {
    return shell().actions().onlyLooks(action) || action == "escape" || action == "find";
}

/// Another tab has been chosen, whose own tools may need the pointer.
bool PanelTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Hide && !event->spontaneous()) {
        const auto closeIfCovered = [this] {
            if (panel_ != nullptr && !panel_->isVisible() && shell().widget().isVisible() && !shell().isPresenting()) {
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
    shell().report({});
    shell().viewport().addInteraction(this);
    shell().setToolPanel(panel);
}

void PanelTool::close() {
    if (!std::exchange(open_, false)) {
        return;
    }
    shell().viewport().removeInteraction(this);
    closed();
    // Another tool's panel may have taken its place.
    if (panel_ != nullptr && !panel_->isHidden()) {
        shell().setToolPanel(nullptr);
    }
    shell().features().findChild<Selector*>()->showHint();
    shell().viewport().repeatMove();
    shell().actions().refresh();
}

}  // namespace pinion
