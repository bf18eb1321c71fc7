#include "app/document/document.h"

#include <algorithm>
#include <set>

namespace pinion {
namespace {

/// Gathers the path from the node upwards, so that a search copies no pointer until it succeeds.
bool climbFrom(const std::vector<NodePtr>& siblings, NodeId id, std::vector<NodePtr>& path) {
    for (const NodePtr& node : siblings) {
        if (node->id == id || (!node->children.empty() && climbFrom(node->children, id, path))) {
            path.push_back(node);
            return true;
        }
    }
    return false;
}

template <class Visit>
void forEachNode(const std::vector<NodePtr>& nodes, const Visit& visit) {
    for (const NodePtr& node : nodes) {
        visit(*node);
        forEachNode(node->children, visit);
    }
}

void collectParts(const NodePtr& node, const Transform& frame, bool hidden, std::vector<PlacedPart>& parts) {
    const Transform world = node->placement.isIdentity() ? frame : frame * node->placement.transform();
    if (!node->isGroup()) {
        parts.push_back({node, world, hidden || node->hidden});
        return;
    }
    for (const NodePtr& child : node->children) {
        collectParts(child, world, hidden || node->hidden, parts);
    }
}

std::vector<PlacedPart> partsUnder(const std::vector<NodePtr>& nodes) {
    std::vector<PlacedPart> parts;
    for (const NodePtr& node : nodes) {
        collectParts(node, {}, false, parts);
    }
    return parts;
}

std::vector<NodePtr> nodesOf(const std::vector<PlacedPart>& parts) {
    std::vector<NodePtr> nodes(parts.size());
    std::ranges::transform(parts, nodes.begin(), &PlacedPart::node);
    return nodes;
}

void requireRoomFor(const Node& node, std::size_t above) {
    if (above >= Document::deepestNesting) {
        throw Error("Parts cannot be nested more than {} deep. Bake some of them.", Document::deepestNesting);
    }
    for (const NodePtr& child : node.children) {
        requireRoomFor(*child, above + 1);
    }
}

void splice(std::vector<NodePtr>& siblings, const NodePtr& old, const std::vector<NodePtr>& nodes) {
    siblings.insert(siblings.erase(std::ranges::find(siblings, old)), nodes.begin(), nodes.end());
}

/// "Drill" of "Drill 2".
std::string stemOf(const std::string& name) {
    const std::size_t last = name.find_last_not_of("0123456789");
    return last != std::string::npos && last > 0 && last + 1 < name.size() && name[last] == ' ' ? name.substr(0, last)
                                                                                                : name;
}

}  // namespace

Selection idsOf(const std::vector<NodePtr>& nodes) {
    Selection ids(nodes.size());
    std::ranges::transform(nodes, ids.begin(), [](const NodePtr& node) { return node->id; });
    return ids;
}

std::vector<PlacedPart> Document::placedParts() const {
    return partsUnder(roots_);
}

std::vector<NodePtr> Document::parts() const {
    return nodesOf(placedParts());
}

std::vector<NodePtr> Document::visibleParts() const {
    std::vector<PlacedPart> visible = placedParts();
    std::erase_if(visible, [](const PlacedPart& part) { return part.hidden; });
    return nodesOf(visible);
}

std::vector<NodePtr> Document::pathTo(NodeId id) const {
    std::vector<NodePtr> path;
    climbFrom(roots_, id, path);
    std::ranges::reverse(path);
    return path;
}

NodePtr Document::node(NodeId id) const {
    const std::vector<NodePtr> path = pathTo(id);
    if (path.empty()) {
        throw Error("That part is no longer in the document.");
    }
    return path.back();
}

NodePtr Document::parentOf(NodeId id) const {
    const std::vector<NodePtr> path = pathTo(id);
    return path.size() > 1 ? path[path.size() - 2] : nullptr;
}

bool Document::isOperand(NodeId id) const {
    return std::ranges::any_of(pathTo(id), [id](const NodePtr& step) { return step->id != id && !step->isGroup(); });
}

std::vector<NodePtr> Document::outermostOf(const Selection& selection) const {
    const std::set<NodeId> chosen(selection.begin(), selection.end());
    std::set<NodeId> taken;
    std::vector<NodePtr> nodes;
    for (const NodeId id : selection) {
        const std::vector<NodePtr> path = pathTo(id);
        const auto first = std::ranges::find_if(path, [&](const NodePtr& step) { return chosen.contains(step->id); });
        if (first != path.end() && taken.insert((*first)->id).second) {
            nodes.push_back(*first);
        }
    }
    return nodes;
}

std::vector<NodePtr> Document::itemsOf(const Selection& selection) const {
    Selection items;
    for (const NodeId id : selection) {
        const std::vector<NodePtr> path = pathTo(id);
        const auto part = std::ranges::find_if(path, [](const NodePtr& step) { return !step->isGroup(); });
        items.push_back(part == path.end() ? id : (*part)->id);
    }
    return outermostOf(items);
}

std::vector<NodePtr> Document::partsOf(const Selection& selection) const {
    return nodesOf(partsUnder(itemsOf(selection)));
}

Transform Document::worldTransform(NodeId id) const {
    Transform transform;
    for (const NodePtr& step : pathTo(id)) {
        transform = transform * step->placement.transform();
    }
    return transform;
}

Transform Document::frameOf(NodeId id) const {
    const NodePtr parent = parentOf(id);
    return parent ? worldTransform(parent->id) : Transform{};
}

Node Document::movedInto(NodeId id, const Transform& frame) const {
    Node moved = *node(id);
    if (frameOf(id) != frame) {
        moved.placement = moved.placement.changedTo(reversed(frame) * worldTransform(id));
    }
    return moved;
}

std::string Document::unusedName(const std::string& name) const {
    std::set<std::string_view> names;
    forEachNode(roots_, [&](const Node& node) { names.insert(node.name); });
    std::string candidate = name;
    for (int number = 2; names.contains(candidate); ++number) {
        candidate = fmt::format("{} {}", stemOf(name), number);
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

void Document::add(NodePtr root) {
    requireRoomFor(*root, 0);
    forEachNode({root}, [this](const Node& node) { lastId_ = std::max(lastId_, node.id); });
    roots_.push_back(std::move(root));
}

void Document::replace(NodeId id, std::vector<NodePtr> nodes) {
    NodePtr old = node(id);
    std::vector<NodePtr> ancestors = pathTo(id);
    ancestors.pop_back();
    for (const NodePtr& added : nodes) {
        requireRoomFor(*added, ancestors.size());
    }
    for (; !ancestors.empty(); ancestors.pop_back()) {
        Node parent = *ancestors.back();
        splice(parent.children, old, nodes);
        nodes = {share(std::move(parent))};
        old = ancestors.back();
    }
    splice(roots_, old, nodes);
}

void Document::setPlanes(std::vector<CutPlane> planes) {
    if (planes.size() > mostPlanes) {
        throw Error("A document can have at most {} cut planes. Remove one first.", mostPlanes);
    }
    std::ranges::for_each(planes, &CutPlane::plane);
    planes_ = std::move(planes);
}

void Document::edit(NodeId id, const std::function<void(Node&)>& change) {
    const NodePtr original = node(id);
    Node copy = *original;
    change(copy);
    if (copy != *original) {
        replace(id, {share(std::move(copy))});
    }
}

}  // namespace pinion
