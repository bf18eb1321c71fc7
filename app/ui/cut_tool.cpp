#include "app/ui/cut_tool.h"

#include <QPointer>

#include "app/commands/apply_operation.h"
#include "app/document/document_scene.h"
#include "app/operations/registry.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/panel_tool.h"
#include "app/ui/cut_panel.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

class CutTool : public PanelTool {
public:
    explicit CutTool(Shell& shell) : PanelTool(shell) {
        shell.actions().setRun("cut", [this] { isOpen() ? close() : start(); }, [this] { return isOpen(); });
        shell.addSceneFilter([this](Scene& scene) { showPlane(scene); });
        connect(&shell.workspace(), &Workspace::changed, this, &CutTool::followWorkspace);
    }

private:
    void start() {
        Workspace& workspace = shell().workspace();
        document_ = workspace.document();
        const Selection parts = idsOf(operandsFor(operationNamed("cut"), document_, workspace.selection()));
        const Box bounds = drawnBounds(shell().viewport().scene(), document_, parts);
        if (bounds.empty()) {
            shell().refuse(tr("Nothing to cut: %1 is hidden or empty.")
                               .arg(QString::fromStdString(document_.node(parts.front())->name)));
            return;
        }
        panel_ = new CutPanel(workspace, parts, bounds);
        open(panel_);
        connect(panel_, &CutPanel::planeChanged, this, &CutTool::redraw);
        connect(panel_, &CutPanel::refused, this, [this](const QString& sentence) { shell().refuse(sentence); });
        connect(panel_, &CutPanel::finished, this, &CutTool::close);
        shell().setHint(tr("Type the plane, or choose a part in the tree"));
        redraw();
    }

    void closed() override {
        if (panel_ != nullptr) {
            panel_->disconnect(this);
        }
        shell().refreshScene();
    }

    void redraw() {
        shell().report({});
        shell().refreshScene();
    }

    /// The plane's line reads best on untinted parts.
    void showPlane(Scene& scene) const {
        if (isOpen() && panel_ != nullptr) {
            scene.sheet = panel_->sheet();
            std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
            for (SceneItem& item : scene.items) {
                item.look = Look::Solid;
            }
        }
    }

    void followWorkspace() {
        const Workspace& workspace = shell().workspace();
        if (!isOpen() || panel_ == nullptr) {
            return;
        }
        if (workspace.document() != document_) {
            close();
        } else if (const Selection selected = idsOf(document_.partsOf(workspace.selection()));
                   !selected.empty() && selected != panel_->parts()) {
            close();
            start();
            shell().actions().refresh();
        }
    }

    QPointer<CutPanel> panel_;
    Document document_;
};

}  // namespace

void addCutTool(Shell& shell) {
    new CutTool(shell);
}

}  // namespace pinion
