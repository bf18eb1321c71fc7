#pragma once

#include "app/document/node.h"
#include "app/document/part_colors.h"
#include "app/document/shared_map.h"
#include "modeler/core/lazy.h"

namespace pinion {

/// A document's nodes, with an index of their ids, names and colours. A change is made in place wherever nothing else
/// holds the nodes above it, so of a run of changes only the first copies long lists of siblings.
class NodeTree {
public:
    struct Entry {
        std::weak_ptr<const Node> node{};  ///< Weak, since the index must not count as holding it.
        NodeId parent = 0;
        std::size_t run = 0;    ///< Of a root.
        std::size_t place = 0;  ///< In its list, unless some before it have come or gone since.
        std::size_t depth = 0;
        bool isOperand = false;
    };

    const std::vector<NodePtr>& roots() const;
    /// Null if there is no such node. A change invalidates it.
    const Entry* find(NodeId id) const { return entries_.find(id); }
    /// Throws Error if there is no such node.
    const Entry& at(NodeId id) const;
    bool hasName(const std::string& name) const { return names_.find(name) != nullptr; }
    /// How many parts have each of `partColors`.
    const std::array<int, partColors.size()>& colorCounts() const { return colorCounts_; }

    void append(NodeId parent, NodePtr node);
    void replace(NodeId id, std::vector<NodePtr> nodes);

private:
    /// The entry of a child of `parent`, but for its node and place.
    Entry entryUnder(NodeId parent) const;
    /// The list that holds it, for writing. That is copied if it is shared, as are the nodes above it.
    std::vector<NodePtr>& listOf(const Entry& entry);
    std::vector<NodePtr>::iterator placeAmong(std::vector<NodePtr>& siblings, NodeId id) const;
    void enter(const NodePtr& node, Entry entry);
    void forget(const Node& node);
    void count(const Node& node, bool isOperand, int change);

    std::vector<std::shared_ptr<std::vector<NodePtr>>> runs_;  ///< The roots, in short lists that copies share.
    Lazy<std::vector<NodePtr>> roots_;
    SharedMap<NodeId, Entry> entries_;
    SharedMap<std::string, int> names_;
    std::array<int, partColors.size()> colorCounts_{};
};

}  // namespace pinion
