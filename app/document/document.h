#pragma once

#include <functional>

#include "app/document/node.h"

namespace pinion {

/// Nodes in the order in which they were chosen.
using Selection = std::vector<NodeId>;

Selection idsOf(const std::vector<NodePtr>& nodes);

/// A list of parts, each a tree of nodes. It is a value: an edit remakes only the nodes above the one that it changes.
class Document {
public:
    const std::vector<NodePtr>& parts() const { return parts_; }
    std::vector<NodePtr> visibleParts() const;

    /// From a part down to the node, or empty if there is no such node.
    std::vector<NodePtr> pathTo(NodeId id) const;
    bool contains(NodeId id) const { return !pathTo(id).empty(); }
    /// Throws Error if there is no such node, as do the edits.
    NodePtr node(NodeId id) const;
    /// The parts that hold the selected nodes, each once, in the selection's order.
    std::vector<NodePtr> partsOf(const Selection& selection) const;
    /// From the node's own coordinates to the world.
    Transform worldTransform(NodeId id) const;
    /// `name`, with a number after it if a node has it already.
    std::string unusedName(const std::string& name) const;

    NodeId newId() { return ++lastId_; }
    /// The same tree under new ids.
    NodePtr duplicate(const Node& original);

    void add(NodePtr part) { parts_.push_back(std::move(part)); }
    /// Puts any number of nodes in the place of one.
    void replace(NodeId id, std::vector<NodePtr> nodes);
    void edit(NodeId id, const std::function<void(Node&)>& change);

    /// True if they share the very same nodes.
    bool operator==(const Document& other) const { return parts_ == other.parts_; }

private:
    std::vector<NodePtr> parts_;
    NodeId lastId_ = 0;
};

}  // namespace pinion
