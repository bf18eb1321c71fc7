#include "app/commands/tree_edits.h"

#include <ranges>

#include "app/commands/remarks.h"

namespace pinion {
namespace {

bool takesMoreChildren(const Node& node) {
    return node.isGroup() || node.recipe.combines();
}

/// Each node is added under a passing id before it is removed, so that its new parent cannot go with it.
void moveUnder(const Selection& nodes, NodeId parent, Document& document) {
    std::vector<std::pair<NodeId, NodeId>> standIns;
    for (const NodeId id : nodes) {
        if (document.parentIdOf(id) != parent) {
            standIns.emplace_back(id, document.newId());
            document.add(share({.id = standIns.back().second}), parent);
        }
    }
    for (const auto& [id, standIn] : std::views::reverse(standIns)) {
        if (const NodePtr oldParent = document.parentOf(id); oldParent && !takesMoreChildren(*oldParent)) {
            throw Error("{} is made from {}, which cannot be taken out of it.", oldParent->name,
                        document.node(id)->name);
        }
        Node moved = document.movedInto(id, document.frameOf(standIn));
        removeNode(id, document);
        moved.hidden = moved.hidden && !document.isOperand(standIn);
        document.replace(standIn, {share(std::move(moved))});
    }
}

}  // namespace

void removeNode(NodeId id, Document& document) {
    NodePtr parent = document.parentOf(id);
    if (parent && (parent->children.size() == 1 || !takesMoreChildren(*parent))) {
        removeNode(parent->id, document);
    } else if (parent && parent->children.size() == 2 && parent->recipe.combines()) {
        const NodeId other = parent->children[parent->children.front()->id == id ? 1 : 0]->id;
        Node heir = document.movedInto(other, document.frameOf(parent->id));
        heir.hidden = parent->hidden;
        document.replace(parent->id, {share(std::move(heir))});
    } else {
        parent.reset();  // While it is held, all its children would be copied.
        document.replace(id, {});
    }
}

NodeId groupNodes(const std::vector<NodePtr>& nodes, Draft& draft) {
    Document& document = draft.document;
    const NodeId id = document.newId();
    const NodePtr& first = nodes.front();
    document.replace(
        first->id,
        {share({.id = id, .name = document.unusedName("Group"), .color = first->color, .children = {first}})});
    moveUnder(idsOf(nodes), id, document);
    return id;
}

void attach(const Selection& selection, NodeId target, Draft& draft) {
    Document& document = draft.document;
    const std::vector<NodePtr> nodes = document.outermostOf(selection);
    for (const NodePtr& step : document.pathTo(target)) {
        if (std::ranges::count(nodes, step) > 0) {
            throw Error("{} cannot be put inside itself.", step->name);
        }
    }
    if (target != 0 && !takesMoreChildren(*document.node(target))) {
        const NodePtr parent = document.parentOf(target);
        target = parent && takesMoreChildren(*parent) ? parent->id : groupNodes(document.itemsOf({target}), draft);
    }
    moveUnder(idsOf(nodes), target, document);
    draft.select(idsOf(nodes));
    remarkOnResults(target, draft);
}

bool isPattern(const Operation& operation) {
    return operation.id == "array" || operation.id == "circularArray" || operation.id == "mirror";
}

NodePtr repeatedIn(NodePtr node) {
    while (node->isLive() && isPattern(*node->recipe.operation) && node->placement.isIdentity()) {
        node = node->children.front();
    }
    return node;
}

NodePtr copyOf(const Node& original, Document& document) {
    Node copy = *document.duplicate(original);
    copy.name = document.unusedName(original.name);
    return share(std::move(copy));
}

}  // namespace pinion
