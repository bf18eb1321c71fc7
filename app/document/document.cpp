#include "app/document/document.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "app/document/node_tree.h"

namespace pinion {
namespace {

NodeId highestIdIn(const Node& node) {
    NodeId highest = node.id;
    for (const NodePtr& child : node.children) {
        highest = std::max(highest, highestIdIn(*child));
    }
    return highest;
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

/// The same without their places, which take most of the time.
std::vector<NodePtr> partsUnder(const std::vector<NodePtr>& nodes, bool withHidden) {
    std::vector<NodePtr> parts;
    for (const NodePtr& node : nodes) {
        if (node->hidden && !withHidden) {
            continue;
        }
        if (node->isGroup()) {
            std::ranges::move(partsUnder(node->children, withHidden), std::back_inserter(parts));
        } else {
            parts.push_back(node);
        }
    }
    return parts;
}

void requireRoomFor(const Node& node, std::size_t above) {
    if (above >= Document::deepestNesting) {
        throw Error("Parts cannot be nested more than {} deep. Bake some of them.", Document::deepestNesting);
    }
    for (const NodePtr& child : node.children) {
        requireRoomFor(*child, above + 1);
    }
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

const NodeTree& Document::tree() const {
    static const NodeTree empty;
    return tree_ ? *tree_ : empty;
}

const std::vector<NodePtr>& Document::roots() const {
    return tree().roots();
}

std::vector<PlacedPart> Document::placedParts() const {
    std::vector<PlacedPart> parts;
    parts.reserve(roots().size());
    for (const NodePtr& root : roots()) {
        collectParts(root, {}, false, parts);
    }
    return parts;
}

std::vector<NodePtr> Document::parts() const {
    return partsUnder(roots(), true);
}

std::vector<NodePtr> Document::visibleParts() const {
    return partsUnder(roots(), false);
}

std::vector<NodePtr> Document::pathTo(NodeId id) const {
    std::vector<NodePtr> path;
    for (const NodeTree::Entry* entry = tree().find(id); entry != nullptr; entry = tree().find(entry->parent)) {
        path.push_back(entry->node.lock());
    }
    std::ranges::reverse(path);
    return path;
}

bool Document::contains(NodeId id) const {
    return tree().find(id) != nullptr;
}

NodePtr Document::node(NodeId id) const {
    return tree().at(id).node.lock();
}

NodePtr Document::parentOf(NodeId id) const {
    const NodeId parent = parentIdOf(id);
    return parent != 0 ? node(parent) : nullptr;
}

NodeId Document::parentIdOf(NodeId id) const {
    const NodeTree::Entry* entry = tree().find(id);
    return entry != nullptr ? entry->parent : 0;
}

bool Document::isOperand(NodeId id) const {
    const NodeTree::Entry* entry = tree().find(id);
    return entry != nullptr && entry->isOperand;
}

std::vector<NodePtr> Document::outermostOf(const Selection& selection) const {
    std::unordered_map<NodeId, bool> taken(selection.size());
    for (const NodeId id : selection) {
        taken.emplace(id, false);
    }
    std::vector<NodePtr> nodes;
    for (NodeId id : selection) {
        for (NodeId above = parentIdOf(id); above != 0; above = parentIdOf(above)) {
            id = taken.contains(above) ? above : id;
        }
        if (contains(id) && !std::exchange(taken[id], true)) {
            nodes.push_back(node(id));
        }
    }
    return nodes;
}

std::vector<NodePtr> Document::itemsOf(const Selection& selection) const {
    Selection items = selection;
    for (NodeId& id : items) {
        while (isOperand(id)) {
            id = parentIdOf(id);
        }
    }
    return outermostOf(items);
}

std::vector<NodePtr> Document::partsOf(const Selection& selection) const {
    return partsUnder(itemsOf(selection), true);
}

Transform Document::worldTransform(NodeId id) const {
    Transform transform;
    for (const NodePtr& step : pathTo(id)) {
        transform = transform * step->placement.transform();
    }
    return transform;
}

Transform Document::frameOf(NodeId id) const {
    return worldTransform(parentIdOf(id));
}

Node Document::movedInto(NodeId id, const Transform& frame) const {
    Node moved = *node(id);
    if (frameOf(id) != frame) {
        moved.placement = moved.placement.changedTo(reversed(frame) * worldTransform(id));
    }
    return moved;
}

std::string Document::unusedName(const std::string& name) const {
    if (!tree().hasName(name)) {
        return name;
    }
    const auto numbered = [stem = stemOf(name)](int number) { return fmt::format("{} {}", stem, number); };
    int number = 2;
    for (const int stride : {4096, 512, 64, 1}) {
        while (tree().hasName(numbered(number + stride - 1))) {
            number += stride;
        }
    }
    return numbered(number);
}

Color Document::rarestColor() const {
    const auto& counts = tree().colorCounts();
    return partColors.at(std::ranges::min_element(counts) - counts.begin());
}

NodePtr Document::duplicate(const Node& original) {
    Node copy = original;
    copy.id = newId();
    for (NodePtr& child : copy.children) {
        child = duplicate(*child);
    }
    return share(std::move(copy));
}

void Document::add(NodePtr added, NodeId parent) {
    requireRoomFor(*added, parent == 0 ? 0 : tree().at(parent).depth + 1);
    lastId_ = std::max(lastId_, highestIdIn(*added));
    unshared(tree_).append(parent, std::move(added));
}

void Document::replace(NodeId id, std::vector<NodePtr> nodes) {
    for (const NodePtr& added : nodes) {
        requireRoomFor(*added, tree().at(id).depth);
    }
    unshared(tree_).replace(id, std::move(nodes));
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

bool Document::operator==(const Document& other) const {
    return (tree_ == other.tree_ || roots() == other.roots()) && planes_ == other.planes_ && unit_ == other.unit_;
}

}  // namespace pinion
