#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/errand.h"
#include "app/tools/panel_tool.h"
#include "app/ui/features.h"
#include "app/ui/measure/interference_panel.h"
#include "app/ui/measure/measurement.h"
#include "modeler/analysis/interference.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "render/scene/pick.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Scene items of overlaps count up from here, where no node's id reaches.
constexpr std::uint64_t firstOverlapId = std::uint64_t{0xC1A5} << 48U;
constexpr Color overlapColor = rgb(0xFF5A4F);

struct ShownPair {
    std::array<NodePtr, 2> parts;
    Measurement measurement;
    Box place;
    std::shared_ptr<const DrawMesh> overlap{};  ///< Null for a touch.
};

/// The selected parts if they are several, and otherwise all that are in view.
std::vector<NodePtr> partsToCheck(const Snapshot& snapshot) {
    const std::vector<NodePtr> selected = snapshot.document.partsOf(snapshot.selection);
    return selected.size() > 1 ? selected : snapshot.document.visibleParts();
}

std::vector<ShownPair> findShownPairs(const Document& document, const std::vector<NodePtr>& nodes,
                                      const Presentations& presentations, const Context& context) {
    std::map<NodeId, Transform> worlds;
    for (const PlacedPart& part : document.placedParts()) {
        worlds[part.node->id] = part.world;
    }
    std::vector<AssemblyPart> parts;
    std::vector<Box> boxes;
    for (const NodePtr& node : nodes) {
        context.throwIfCancelled();
        const DrawMesh& mesh = presentations.at(node->id)->mesh;
        parts.push_back({node->name, transformed(mesh.body, worlds.at(node->id))});
        boxes.push_back(movedBounds(mesh.bounds, worlds.at(node->id)));
    }
    std::vector<ShownPair> pairs;
    for (const Encounter& found : findEncounters(std::move(parts), context)) {
        ShownPair pair{{nodes[found.first], nodes[found.second]}, Measurement::ofClearance(found), {}};
        if (found.kind == Clearance::Kind::Overlapping) {
            pair.place = boundsOf(found.overlap);
            pair.overlap = std::make_shared<const DrawMesh>(drawMeshOf(painted(found.overlap, overlapColor), context));
        } else {
            const Box& a = boxes[found.first];
            const Box& b = boxes[found.second];
            pair.place = boxAround(std::array{glm::max(a.min, b.min), glm::min(a.max, b.max)});
        }
        // Enough of the smaller part shows round the place to tell where it is.
        pair.place = pair.place.grown(
            std::min(glm::length(boxes[found.first].size()), glm::length(boxes[found.second].size())) / 2);
        pairs.push_back(std::move(pair));
    }
    return pairs;
}

class InterferenceTool : public PanelTool {
public:
    explicit InterferenceTool(Shell& shell) : PanelTool(shell) {
        shell.addSceneFilter([this](Scene& scene) { showPairs(scene); });
        connect(&shell.workspace(), &Workspace::changed, this, [this] {
            const Workspace& workspace = this->shell().workspace();
            const Document& now = workspace.document();
            if (isOpen() && (now.roots() != document_.roots() || now.unit() != document_.unit() ||
                             partsToCheck(workspace.snapshot()) != parts_)) {
                search();
            }
        });
        connect(&shell.workspace(), &Workspace::opened, this, &InterferenceTool::close);
    }

    void toggle() {
        if (isOpen()) {
            close();
            return;
        }
        list_ = new InterferencePanel;
        connect(list_, &InterferencePanel::chosen, this, &InterferenceTool::goTo);
        connect(list_, &InterferencePanel::cancelled, this, &InterferenceTool::backOut);
        connect(list_, &InterferencePanel::restarted, this, &InterferenceTool::search);
        connect(list_, &InterferencePanel::finished, this, &InterferenceTool::close);
        open(list_);
        shell().setHint(tr("Click an overlap to go there; Esc ends"));
        search();
    }

    bool press(const PointerEvent& event) override {
        const Viewport& viewport = shell().viewport();
        const std::optional<Hit> hit = pick(viewport.stage(), viewport.camera(), event.position, {.radius = 4});
        if (list_ != nullptr) {
            list_->choose(hit && hit->id >= firstOverlapId ? static_cast<int>(hit->id - firstOverlapId) : -1);
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        constexpr Index mostLabels = 8;
        for (const Index k : indicesOf(pairs_)) {
            if (chosen_ == noIndex ? k < mostLabels && pairs_[k].overlap : k == chosen_) {
                pairs_[k].measurement.paint(painter, shell().viewport().camera(), document_.unit(), false);
            }
        }
    }

protected:
    bool backOut() override {
        const bool wasSearching = std::exchange(searching_, false);
        errand_.cancel();
        if (wasSearching && list_ != nullptr) {
            list_->showStopped(tr("The check was stopped."));
        }
        return wasSearching;
    }

    void closed() override {
        backOut();
        forgetPairs();
        document_ = {};
        parts_.clear();
    }

private:
    void forgetPairs() {
        pairs_.clear();
        chosen_ = noIndex;
        shell().refreshScene();
    }

    void search() {
        if (list_ == nullptr) {
            return;
        }
        const Workspace& workspace = shell().workspace();
        document_ = workspace.document();
        parts_ = partsToCheck(workspace.snapshot());
        searching_ = true;
        forgetPairs();
        list_->showBusy(parts_ == document_.visibleParts() ? tr("Among all %1 parts in view").arg(parts_.size())
                                                           : tr("Among the %1 selected parts").arg(parts_.size()));
        errand_.start(
            [this, document = document_, parts = parts_, shown = workspace.presentations()](const Context& context) {
                return std::bind_front(&InterferenceTool::takePairs, this,
                                       findShownPairs(document, parts, shown, context));
            },
            [this](const QString& reason) {
                searching_ = false;
                if (list_ != nullptr) {
                    list_->showStopped(reason);
                }
            });
    }

    void takePairs(const std::vector<ShownPair>& pairs) {
        searching_ = false;
        pairs_ = pairs;
        std::vector<InterferencePanel::Row> rows;
        for (const ShownPair& pair : pairs_) {
            const QString size = pair.measurement.headline(document_.unit());
            rows.push_back({QString::fromStdString(pair.parts[0]->name + " and " + pair.parts[1]->name),
                            pair.overlap ? tr("Overlap by %1").arg(size) : tr("Only touch"), pair.overlap != nullptr});
        }
        const auto clashes = std::ranges::count(rows, true, &InterferencePanel::Row::overlaps);
        const QString some = clashes == 1 ? tr("1 pair overlaps") : tr("%1 pairs overlap").arg(clashes);
        if (list_ != nullptr) {
            list_->showRows(clashes == 0 ? tr("No parts overlap") : some, rows);
        }
        shell().refreshScene();
        shell().viewport().updateOverlay();
    }

    void goTo(int row) {
        chosen_ = row >= 0 && row < std::ssize(pairs_) ? static_cast<Index>(row) : noIndex;
        shell().refreshScene();
        if (chosen_ != noIndex) {
            shell().viewport().glideToFrame(pairs_[chosen_].place);
        }
    }

    /// With nothing to see inside them, the parts stay solid. A chosen pair is shown alone.
    void showPairs(Scene& scene) const {
        if (!isOpen() || pairs_.empty() || (!pairs_.front().overlap && chosen_ == noIndex)) {
            return;
        }
        const auto isChosen = [this](NodeId id) {
            return chosen_ == noIndex || pairs_[chosen_].parts[0]->id == id || pairs_[chosen_].parts[1]->id == id;
        };
        std::erase_if(scene.items, [&](const SceneItem& item) { return !item.isOpaque() || !isChosen(item.id); });
        for (SceneItem& item : scene.items) {
            item.look = Look::Veil;
        }
        for (const Index k : indicesOf(pairs_)) {
            if (pairs_[k].overlap && (chosen_ == noIndex || chosen_ == k)) {
                scene.items.push_back({.id = firstOverlapId + k, .mesh = pairs_[k].overlap, .color = overlapColor});
            }
        }
    }

    QPointer<InterferencePanel> list_;
    Document document_;
    std::vector<NodePtr> parts_;
    std::vector<ShownPair> pairs_;
    Index chosen_ = noIndex;
    bool searching_ = false;
    Errand errand_;
};

}  // namespace

void addInterferenceTool(Shell& shell) {
    auto* tool = new InterferenceTool(shell);
    const auto unlessSeveral = [tool, &shell] {
        return tool->isOpen() || partsToCheck(shell.workspace().snapshot()).size() > 1
                   ? Obstacle()
                   : refusal("Interference needs two or more parts in view.");
    };
    shell.actions().add({{"interference", "Interference", "View/Measure", 6,
                          "Lists the parts that overlap or touch, and shows where.", "clash collision check", "K"},
                         [tool] { tool->toggle(); },
                         unlessSeveral,
                         [tool] { return tool->isOpen(); }});
    shell.actions().setOpensTool("interference");
}

}  // namespace pinion
