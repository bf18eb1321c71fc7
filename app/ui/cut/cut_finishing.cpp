#include <set>

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/commands/plane_commands.h"
#include "app/document/document_scene.h"
#include "app/operations/registry.h"
#include "app/shell/shell.h"
#include "app/ui/cut/cut_tool.h"
#include "app/ui/cut/section_camera.h"
#include "render/viewport/viewport.h"

// What the cut tool does to the parts, once the plane is in place.
namespace pinion {

Selection CutTool::targets() const {
    if (plan_.islandCount() > 0) {
        return plan_.parts();
    }
    const Workspace& workspace = shell().workspace();
    const Document& document = workspace.document();
    const Selection wanted =
        idsOf(workspace.selection().empty() ? document.visibleParts() : document.partsOf(workspace.selection()));
    const std::set<NodeId> candidates(wanted.begin(), wanted.end());
    const CutPlane& plane = view_.active();
    Selection crossed;
    // The scene may show something else in a part's place.
    for (const SceneItem& item : sceneItemsOf(document, {}, workspace.presentations())) {
        const std::optional<Vec2> ends =
            candidates.contains(item.id) ? extentAlong({&item, 1}, plane.normal) : std::nullopt;
        if (ends && std::min(plane.offset - ends->x, ends->y - plane.offset) > 1e-9 * (ends->y - ends->x)) {
            crossed.push_back(item.id);
        }
    }
    return crossed;
}

bool CutTool::showsSplit() const {
    return view_.display().explode > 0 && depthOfSplit_ > 0 && depthOfSplit_ == shell().workspace().history().depth();
}

/// Or the part would look as if it were still in two.
void CutTool::rejoinUndoneSplit() {
    if (shell().workspace().history().depth() < depthOfSplit_) {
        depthOfSplit_ = 0;
        view_.set(&SectionView::Display::explode, 0.0);
    }
}

void CutTool::finish(Finish how) {
    view_.setPlaying(false);
    const Selection parts = targets();
    Workspace& workspace = shell().workspace();
    if (parts.empty()) {
        throw Error("Nothing cut: the plane passes through no {}part.",
                    workspace.selection().empty() ? "" : "selected ");
    }
    const CutPlane plane = view_.active();
    const Arguments arguments = argumentsOf(plane);
    const auto cutting = [&](const std::string& only) {
        return plan_.empty() ? applyOperation(operationNamed("cut"), parts, arguments, only)
                             : plan_.command(parts, only);
    };
    if (how == Finish::Split && !plan_.empty()) {
        Command command = cutting({});
        // An exploded view would also part what is not cut, and slice the pegs off.
        command.finished = [this](bool succeeded) {
            if (succeeded && isOpen()) {
                end();
                QTimer::singleShot(0, this,
                                   [&viewport = shell().viewport()] { viewport.reveal(viewport.scene().bounds()); });
            }
        };
        workspace.submit(std::move(command));
        return;
    }
    if (how == Finish::Split) {
        Command command = cutting({});
        // The halves part at once, or there would be nothing to show for it.
        command.finished = [this](bool succeeded) {
            if (succeeded && isOpen() && view_.isOn() && view_.display().explode == 0) {
                depthOfSplit_ = shell().workspace().history().depth();
                view_.set(&SectionView::Display::concealed, false);
                view_.set(&SectionView::Display::explode, 0.55);
                glideToExplosion(shell().viewport(), view_);
            }
        };
        workspace.submit(std::move(command));
        return;
    }
    Command keeping = cutting(how == Finish::KeepFront ? "above" : "below");
    end();
    if (how == Finish::Stretch) {
        workspace.select(parts);
        shell().dispatcher().run(commandNamed("stretch"), {{"normal", plane.normal}, {"offset", plane.offset}});
    } else if (how == Finish::Slice) {
        workspace.select(parts);
        shell().dispatcher().run(commandNamed("slice"), {{"normal", plane.normal}});
    } else if (how == Finish::Imprint) {
        workspace.submit(imprintAndSelect(parts, plane));
    } else {
        workspace.submit(std::move(keeping));
    }
}

}  // namespace pinion
