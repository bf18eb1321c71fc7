#include <set>

#include "app/commands/element_sets.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/selector.h"

namespace pinion {
namespace {

using ElementRule = std::function<ElementList(const Body& body, const ElementList& selected)>;

void selectByRule(Workspace& workspace, const Selection& parts, ElementKind kind, const ElementRule& rule) {
    ElementSelection chosen{.kind = kind};
    const std::map<NodeId, ElementList> selected = workspace.elements().onEach(parts);
    for (const NodeId part : parts) {
        const ElementList made = rule(workspace.presentations().at(part)->mesh.body, selected.at(part));
        std::ranges::copy(ElementSelection::of(part, made).items, std::back_inserter(chosen.items));
    }
    workspace.selectElements(std::move(chosen));
}

/// The visible parts that hold the selection.
Selection partsInHand(const Workspace& workspace) {
    const Selection shown = idsOf(workspace.document().visibleParts());
    const std::set<NodeId> visible(shown.begin(), shown.end());
    Selection parts = idsOf(workspace.document().partsOf(workspace.selection()));
    std::erase_if(parts, [&](NodeId id) { return !visible.contains(id); });
    return parts;
}

void changeMode(Workspace& workspace, ElementKind kind) {
    if (kind == workspace.elements().kind) {
        return;
    }
    if (kind == ElementKind::Body) {
        const Selection parts = workspace.selection();
        parts.empty() ? workspace.selectElements({}) : workspace.select(parts);
        return;
    }
    selectByRule(workspace, partsInHand(workspace), kind, [kind](const Body& body, const ElementList& selected) {
        return convertedElements(body, selected, kind);
    });
}

/// Of elements, it takes those of the parts that hold the selection, or of all if there is none.
void selectRest(Workspace& workspace, bool keepsSelected) {
    Selection parts = idsOf(workspace.document().visibleParts());
    const Selection held = partsInHand(workspace);
    if (workspace.elements().kind == ElementKind::Body) {
        const std::set<NodeId> dropped(held.begin(), keepsSelected ? held.begin() : held.end());
        std::erase_if(parts, [&](NodeId id) { return dropped.contains(id); });
        workspace.select(std::move(parts));
        return;
    }
    selectByRule(workspace, held.empty() ? parts : held, workspace.elements().kind,
                 [keepsSelected](const Body& body, const ElementList& selected) {
                     return keepsSelected ? allElements(body, selected.kind) : otherElements(body, selected);
                 });
}

}  // namespace

void addSelectionActions(Shell& shell) {
    using enum ElementKind;
    Workspace& workspace = shell.workspace();
    Actions& actions = shell.actions();
    const auto addMode = [&](ElementKind kind, std::string id, std::string title, std::string_view plural) {
        actions.add({.listing = {std::move(id), std::move(title), "Edit/Selection Mode", 3,
                                 fmt::format("Clicks select {}.", plural), "selection mode",
                                 std::to_string(static_cast<int>(kind) + 1)},
                     .run = [&workspace, kind] { changeMode(workspace, kind); },
                     .checked = [&workspace, kind] { return workspace.elements().kind == kind; }});
    };
    addMode(Vertex, "mode.vertex", "Vertex", "vertices");
    addMode(Edge, "mode.edge", "Edge", "edges");
    addMode(Face, "mode.face", "Face", "faces");
    addMode(Body, "mode.body", "Body", "whole parts");

    actions.add(
        {.listing = {"selectAll", "Select All", "Edit", 3, "Selects everything of the present mode.", "", "Ctrl+A"},
         .run = [&workspace] { selectRest(workspace, true); }});
    actions.add({.listing = {"invertSelection", "Invert Selection", "Edit", 3, "Selects what is not selected.",
                             "others", "Ctrl+Shift+I"},
                 .run = [&workspace] { selectRest(workspace, false); }});
    actions.add({.listing = {"selectSimilar",
                             "Select Similar",
                             "Edit",
                             3,
                             "Adds parallel edges as long, faces as large, or vertices with as many edges.",
                             "same",
                             "Shift+G",
                             {Vertex, Edge, Face}},
                 .run =
                     [&workspace] {
                         selectByRule(workspace, workspace.selection(), workspace.elements().kind, similarElements);
                     },
                 .obstacle =
                     [&workspace] {
                         return workspace.elements().items.empty()
                                    ? refusal("Select a vertex, an edge or a face first.")
                                    : Obstacle();
                     }});
}

}  // namespace pinion
