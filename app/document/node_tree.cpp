#include "app/document/node_tree.h"

#include <algorithm>

namespace pinion {
namespace {

/// True if the entries of all that lies below the one node hold for the other too.
bool hasSameOffspring(const Node& a, const Node& b) {
    return a.id == b.id && a.isGroup() == b.isGroup() && a.children == b.children;
}

}  // namespace

const std::vector<NodePtr>& NodeTree::roots() const {
    return roots_.get([this] {
        std::vector<NodePtr> all;
        for (const auto& run : runs_) {
            all.insert(all.end(), run->begin(), run->end());
        }
        return all;
    });
}

const NodeTree::Entry& NodeTree::at(NodeId id) const {
    const Entry* entry = find(id);
    if (entry == nullptr) {
        throw Error("That part is no longer in the document.");
    }
    return *entry;
}

void NodeTree::append(NodeId parent, NodePtr node) {
    Entry entry = entryUnder(parent);
    if (parent == 0) {
        constexpr std::size_t longestRun = 128;
        if (runs_.empty() || runs_.back()->size() >= longestRun) {
            runs_.push_back(std::make_shared<std::vector<NodePtr>>());
        }
        entry.run = runs_.size() - 1;
    }
    std::vector<NodePtr>& siblings = listOf(entry);
    entry.place = siblings.size();
    enter(node, entry);
    siblings.push_back(std::move(node));
}

void NodeTree::replace(NodeId id, std::vector<NodePtr> nodes) {
    Entry entry = at(id);
    const NodePtr old = entry.node.lock();
    std::vector<NodePtr>& siblings = listOf(entry);
    const auto place = placeAmong(siblings, id);
    entry.place = place - siblings.begin();
    if (nodes.size() == 1 && hasSameOffspring(*old, *nodes.front())) {
        count(*nodes.front(), entry.isOperand, 1);
        count(*old, entry.isOperand, -1);
        entry.node = nodes.front();
        entries_.edit(id) = entry;
    } else {
        forget(*old);
        for (const NodePtr& node : nodes) {
            enter(node, entry);
            ++entry.place;
        }
    }
    if (nodes.empty()) {
        siblings.erase(place);
    } else {
        *place = nodes.front();
        siblings.insert(place + 1, nodes.begin() + 1, nodes.end());
    }
}

NodeTree::Entry NodeTree::entryUnder(NodeId parent) const {
    if (parent == 0) {
        return {};
    }
    const Entry& above = at(parent);
    return {.parent = parent, .depth = above.depth + 1, .isOperand = above.isOperand || !above.node.lock()->isGroup()};
}

std::vector<NodePtr>& NodeTree::listOf(const Entry& entry) {
    if (entry.parent == 0) {
        roots_.reset();
        return unshared(runs_[entry.run]);
    }
    Entry above = at(entry.parent);
    std::vector<NodePtr>& siblings = listOf(above);
    const auto place = placeAmong(siblings, entry.parent);
    std::shared_ptr<Node> parent = std::const_pointer_cast<Node>(*place);
    place->reset();
    std::vector<NodePtr>& children = unshared(parent).children;
    above.node = parent;
    above.place = place - siblings.begin();
    entries_.edit(entry.parent) = std::move(above);
    *place = std::move(parent);
    return children;
}

std::vector<NodePtr>::iterator NodeTree::placeAmong(std::vector<NodePtr>& siblings, NodeId id) const {
    const Entry& entry = at(id);
    const NodePtr node = entry.node.lock();
    // Siblings go more often than they come, so the search starts backwards.
    const auto past = siblings.begin() + static_cast<std::ptrdiff_t>(std::min(entry.place + 1, siblings.size()));
    const auto before = std::find(std::reverse_iterator(past), siblings.rend(), node);
    return before != siblings.rend() ? before.base() - 1 : std::find(past, siblings.end(), node);
}

void NodeTree::enter(const NodePtr& node, Entry entry) {
    if (node->id == 0 || find(node->id) != nullptr) {
        throw Error("{} has no id of its own.", node->name);
    }
    count(*node, entry.isOperand, 1);
    entry.node = node;
    entries_.edit(node->id) = std::move(entry);
    Entry below = entryUnder(node->id);
    for (const NodePtr& child : node->children) {
        enter(child, below);
        ++below.place;
    }
}

void NodeTree::forget(const Node& node) {
    count(node, at(node.id).isOperand, -1);
    entries_.erase(node.id);
    for (const NodePtr& child : node.children) {
        forget(*child);
    }
}

void NodeTree::count(const Node& node, bool isOperand, int change) {
    int& namesakes = names_.edit(node.name);
    namesakes += change;
    if (namesakes == 0) {
        names_.erase(node.name);
    }
    const auto* color = std::ranges::find(partColors, node.color);
    if (color != partColors.end() && !isOperand && !node.isGroup()) {
        colorCounts_.at(color - partColors.begin()) += change;
    }
}

}  // namespace pinion
