#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/tree_edits.h"

namespace pinion {
namespace {

constexpr ElementKind onBodies = ElementKind::Body;

Obstacle unlessBodiesSelected(const Snapshot& snapshot) {
    if (snapshot.elements.items.empty()) {
        return unlessSelected(snapshot);
    }
    return refusal("This works on whole parts: press 4 to select them.");
}

Obstacle unlessDeletable(const Snapshot& snapshot) {
    if (snapshot.elements.items.empty()) {
        return unlessSelected(snapshot);
    }
    return refusal(
        "Delete removes whole parts: press 4 to select them. For less, use Dissolve on edges, Remove "
        "Vertices, or Push/Pull on faces.");
}

/// A copy of an operand is one more tool of the same boolean.
void duplicateSelection(Draft& draft, const Arguments& /*arguments*/) {
    Document& document = draft.document;
    Selection originals = draft.selection;
    for (NodeId& id : originals) {
        for (NodePtr parent = document.parentOf(id); parent && !parent->isGroup() && !parent->recipe.combines();
             parent = document.parentOf(id)) {
            id = parent->id;
        }
    }
    Selection copies;
    for (const NodePtr& original : document.outermostOf(originals)) {
        const NodePtr copy = copyOf(*original, document);
        document.add(copy, document.parentIdOf(original->id));
        copies.push_back(copy->id);
    }
    draft.select(copies);
    draft.messages.push_back({Severity::Note, "The copy lies on its original. Drag an arrow, or press G, to move it."});
}

void deleteSelection(Draft& draft, const Arguments& /*arguments*/) {
    const Selection doomed = idsOf(draft.document.outermostOf(draft.selection));
    for (const NodeId id : std::views::reverse(doomed)) {
        if (draft.document.contains(id)) {
            removeNode(id, draft.document);
        }
    }
    draft.select({});
}

std::vector<NodePtr> selectedGroups(const Snapshot& snapshot) {
    std::vector<NodePtr> groups = snapshot.document.itemsOf(snapshot.selection);
    std::erase_if(groups, [](const NodePtr& item) { return !item->isGroup(); });
    return groups;
}

void ungroupSelection(Draft& draft, const Arguments& /*arguments*/) {
    Selection freed;
    for (const NodePtr& group : selectedGroups(draft)) {
        std::vector<NodePtr> members;
        for (const NodePtr& child : group->children) {
            Node member = draft.document.movedInto(child->id, draft.document.frameOf(group->id));
            member.hidden = member.hidden || group->hidden;
            freed.push_back(member.id);
            members.push_back(share(std::move(member)));
        }
        draft.document.replace(group->id, members);
    }
    draft.select(freed);
}

/// The nearest live node at or above each selected one.
std::vector<NodePtr> selectedLiveNodes(const Snapshot& snapshot) {
    Selection live;
    for (const NodeId id : snapshot.selection) {
        const std::vector<NodePtr> path = snapshot.document.pathTo(id);
        const auto found = std::ranges::find_if(std::views::reverse(path), &Node::isLive);
        if (found != path.rend()) {
            live.push_back((*found)->id);
        }
    }
    return snapshot.document.outermostOf(live);
}

/// The body stays the very same, and so may a selection of its elements.
void bakeSelection(Draft& draft, const Arguments& /*arguments*/) {
    const std::vector<NodePtr> live = selectedLiveNodes(draft);
    for (const NodePtr& node : live) {
        storeBody(node->id, draft.evaluator.body(node), draft);
    }
    if (draft.elements.items.empty()) {
        draft.select(idsOf(live));
    } else {
        draft.selectElements(draft.elements);
    }
}

void toggleHidden(Draft& draft, const Arguments& /*arguments*/) {
    const std::vector<NodePtr> items = draft.document.itemsOf(draft.selection);
    for (const NodePtr& item : items) {
        draft.document.edit(item->id, [&](Node& node) { node.hidden = !items.front()->hidden; });
    }
}

/// Shows the groups, and those of their parts for which `shows` holds. The others are hidden.
NodePtr showing(const NodePtr& item, const std::function<bool(NodeId)>& shows) {
    Node shown = *item;
    shown.hidden = !item->isGroup() && !shows(item->id);
    for (NodePtr& child : shown.children) {
        child = item->isGroup() ? showing(child, shows) : child;
    }
    return shown == *item ? item : share(std::move(shown));
}

void showOnly(const std::function<bool(NodeId)>& shows, Document& document) {
    for (const NodePtr& root : std::vector(document.roots())) {
        if (const NodePtr shown = showing(root, shows); shown != root) {
            document.replace(root->id, {shown});
        }
    }
}

void isolateSelection(Draft& draft, const Arguments& /*arguments*/) {
    Selection kept = idsOf(draft.document.partsOf(draft.selection));
    std::ranges::sort(kept);
    showOnly([&](NodeId id) { return std::ranges::binary_search(kept, id); }, draft.document);
}

/// As in "useMillimeters": names in scripts are spelt the American way.
std::string unitCommandId(const Unit& unit) {
    const std::string id = fmt::format("use{}", unit.name);
    return id.ends_with("tres") ? id.substr(0, id.size() - 3) + "ers" : id;
}

std::vector<CommandSpec> structureCommands() {
    return {
        {.listing = {"duplicate",
                     "Duplicate",
                     "Edit",
                     2,
                     "Copies the selection where it stands.",
                     "MKCOPY clone",
                     "Ctrl+D",
                     {onBodies}},
         .obstacle = unlessBodiesSelected,
         .apply = duplicateSelection},
        {.listing = {"delete",
                     "Delete",
                     "Edit",
                     2,
                     "Removes the selected parts or operands.",
                     "KLBFEV remove",
                     "Del",
                     {onBodies}},
         .obstacle = unlessDeletable,
         .apply = deleteSelection},
        {.listing = {"group",
                     "Group",
                     "Edit",
                     4,
                     "Gathers parts, so that they move together.",
                     "ATTACH",
                     "Ctrl+G",
                     {onBodies}},
         .obstacle = unlessBodiesSelected,
         .apply = [](Draft& draft,
                     const Arguments&) { draft.select({groupNodes(draft.document.itemsOf(draft.selection), draft)}); }},
        {.listing =
             {"ungroup", "Ungroup", "Edit", 4, "Frees the parts of a group.", "DETACH", "Ctrl+Shift+G", {onBodies}},
         .obstacle =
             [](const Snapshot& snapshot) {
                 return selectedGroups(snapshot).empty() ? refusal("Select a group in the tree first.") : Obstacle();
             },
         .apply = ungroupSelection},
        {.listing = {"bake",
                     "Bake",
                     "Modify",
                     0,
                     "Keeps a live result as a plain solid, and drops its operands.",
                     "apply flatten",
                     "",
                     {onBodies}},
         .obstacle =
             [](const Snapshot& snapshot) {
                 return selectedLiveNodes(snapshot).empty() ? refusal("Select a live boolean or its operand first.")
                                                            : Obstacle();
             },
         .apply = bakeSelection},
    };
}

std::vector<CommandSpec> visibilityCommands() {
    return {
        {.listing =
             {"hide", "Hide or Show", "View", 5, "Hides the selected parts, or shows them again.", "", "H", {onBodies}},
         .obstacle = unlessSelected,
         .apply = toggleHidden},
        {.listing =
             {"isolate", "Isolate", "View", 5, "Hides all but the selected parts.", "solo", "Ctrl+H", {onBodies}},
         .obstacle = unlessSelected,
         .apply = isolateSelection},
        {.listing = {"showAll", "Show All", "View", 5, "Shows every hidden part.", "unhide reveal", "Shift+H"},
         .obstacle =
             [](const Snapshot& snapshot) {
                 const bool any = std::ranges::any_of(snapshot.document.placedParts(), &PlacedPart::hidden);
                 return any ? Obstacle() : refusal("No part is hidden.");
             },
         .apply = [](Draft& draft, const Arguments&) { showOnly([](NodeId) { return true; }, draft.document); }},
    };
}

}  // namespace

std::vector<CommandSpec> treeCommands() {
    std::vector<CommandSpec> specs = structureCommands();
    std::ranges::move(visibilityCommands(), std::back_inserter(specs));
    for (const Unit& unit : units) {
        specs.push_back({.listing = {unitCommandId(unit), std::string(unit.name), "Edit/Units", 6,
                                     "Shows and reads lengths in this unit. No part changes its size.", "units"},
                         .apply = [unit](Draft& draft, const Arguments&) { draft.document.setUnit(unit); }});
    }
    return specs;
}

}  // namespace pinion
