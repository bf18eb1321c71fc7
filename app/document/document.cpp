#include "app/document/document.h"

#include <algorithm>
#include <set>

namespace pinion {
namespace {

bool extendPath(const std::vector<NodePtr>& siblings, NodeId id, std::vector<NodePtr>& path) {
    for (const NodePtr& node : siblings) {
        path.push_back(node);
        if (node->id == id || extendPath(node->children, id, path)) {
            return true;
        }
        path.pop_back();
    }
    return false;
}

void collectNames(const std::vector<NodePtr>& nodes, std::set<std::string>& names) {
    for (const NodePtr& node : nodes) {
        names.insert(node->name);
        collectNames(node->children, names);
    }
}

void splice(std::vector<NodePtr>& siblings, const NodePtr& old, const std::vector<NodePtr>& nodes) {
    siblings.insert(siblings.erase(std::ranges::find(siblings, old)), nodes.begin(), nodes.end());
}

}  // namespace

Selection idsOf(const std::vector<NodePtr>& nodes) {
    Selection ids(nodes.size());
    std::ranges::transform(nodes, ids.begin(), [](const NodePtr& node) { return node->id; });
    return ids;
}

std::vector<NodePtr> Document::visibleParts() const {
    std::vector<NodePtr> visible = parts_;
    std::erase_if(visible, [](const NodePtr& part) { return part->hidden; });
    return visible;
}

std::vector<NodePtr> Document::pathTo(NodeId id) const {
    std::vector<NodePtr> path;
    extendPath(parts_, id, path);
    return path;
}

NodePtr Document::node(NodeId id) const {
    const std::vector<NodePtr> path = pathTo(id);
    if (path.empty()) {
        throw Error("That part is no longer in the document.");
    }
    return path.back();
}

std::vector<NodePtr> Document::partsOf(const Selection& selection) const {
    std::vector<NodePtr> owners;
    for (const NodeId id : selection) {
        const std::vector<NodePtr> path = pathTo(id);
        if (!path.empty() && std::ranges::count(owners, path.front()) == 0) {
            owners.push_back(path.front());
        }
    }
    return owners;
}

Transform Document::worldTransform(NodeId id) const {
    Transform transform;
    for (const NodePtr& step : pathTo(id)) {
        transform = transform * step->placement.transform();
    }
    return transform;
}

std::string Document::unusedName(const std::string& name) const {
    std::set<std::string> names;
    collectNames(parts_, names);
    std::string candidate = name;
    for (int number = 2; names.contains(candidate); ++number) {
        candidate = fmt::format("{} {}", name, number);
    }
    return candidate;
}

NodePtr Document::duplicate(const Node& original) {
    Node copy = original;
    copy.id = newId();
    for (NodePtr& child : copy.children) {
        child = duplicate(*child);
    }
    return share(std::move(copy));
}

void Document::replace(NodeId id, std::vector<NodePtr> nodes) {
    NodePtr old = node(id);
    std::vector<NodePtr> ancestors = pathTo(id);
    for (ancestors.pop_back(); !ancestors.empty(); ancestors.pop_back()) {
        Node parent = *ancestors.back();
        splice(parent.children, old, nodes);
        nodes = {share(std::move(parent))};
        old = ancestors.back();
    }
    splice(parts_, old, nodes);
}

void Document::edit(NodeId id, const std::function<void(Node&)>& change) {
    Node copy = *node(id);
    change(copy);
    replace(id, {share(std::move(copy))});
}

}  // namespace pinion
