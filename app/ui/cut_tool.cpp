#include "app/ui/cut_tool.h"

#include <QPointer>

#include "app/commands/apply_operation.h"
#include "app/document/document_scene.h"
#include "app/operations/registry.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut_panel.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

class CutTool : public QObject {
public:
    explicit CutTool(Shell& shell) : QObject(&shell.features()), shell_(shell) {
        shell.actions().setRun("cut", [this] { isOpen() ? close() : open(); }, [this] { return isOpen(); });
        shell.addEscapeHandler([this] {
            const bool wasOpen = isOpen();
            close();
            return wasOpen;
        });
        shell.addSceneFilter([this](Scene& scene) { showPlane(scene); });
        connect(&shell.workspace(), &Workspace::changed, this, &CutTool::followWorkspace);
    }

private:
    bool isOpen() const { return panel_ != nullptr && !panel_->isHidden(); }

    void open() {
        Workspace& workspace = shell_.workspace();
        document_ = workspace.document();
        const Selection parts = idsOf(operandsFor(operationNamed("cut"), document_, workspace.selection()));
        const Box bounds = drawnBounds(shell_.viewport().scene(), document_, parts);
        if (bounds.empty()) {
            shell_.refuse(tr("Nothing to cut: %1 is hidden or empty.")
                              .arg(QString::fromStdString(document_.node(parts.front())->name)));
            return;
        }
        panel_ = new CutPanel(workspace, parts, bounds);
        shell_.setToolPanel(panel_);
        connect(panel_, &CutPanel::planeChanged, this, &CutTool::redraw);
        connect(panel_, &CutPanel::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
        connect(panel_, &CutPanel::finished, this, &CutTool::close);
        connect(panel_, &QObject::destroyed, this, [this] { shell_.refreshScene(); }, Qt::QueuedConnection);
        redraw();
    }

    void close() {
        if (isOpen()) {
            panel_->disconnect(this);
            panel_ = nullptr;
            shell_.setToolPanel(nullptr);
            shell_.refreshScene();
            shell_.actions().refresh();
        }
    }

    void redraw() {
        shell_.report({});
        shell_.refreshScene();
    }

    /// The plane's line reads best on untinted parts.
    void showPlane(Scene& scene) const {
        if (isOpen()) {
            scene.sheet = panel_->sheet();
            std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
            for (SceneItem& item : scene.items) {
                item.look = Look::Solid;
            }
        }
    }

    void followWorkspace() {
        const Workspace& workspace = shell_.workspace();
        if (!isOpen()) {
            return;
        }
        if (workspace.document() != document_) {
            close();
        } else if (const Selection selected = idsOf(document_.partsOf(workspace.selection()));
                   !selected.empty() && selected != panel_->parts()) {
            close();
            open();
            shell_.actions().refresh();
        }
    }

    Shell& shell_;
    QPointer<CutPanel> panel_;
    Document document_;
};

}  // namespace

void addCutTool(Shell& shell) {
    new CutTool(shell);
}

}  // namespace pinion
