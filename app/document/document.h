#pragma once

#include <functional>

#include "app/document/cut_plane.h"
#include "app/document/node.h"
#include "app/document/unit.h"

namespace pinion {

class NodeTree;

/// Nodes in the order in which they were chosen.
using Selection = std::vector<NodeId>;

Selection idsOf(const std::vector<NodePtr>& nodes);

/// A part, with what it inherits from its groups.
struct PlacedPart {
    NodePtr node;
    Transform world;
    bool hidden = false;
};

/// A tree of nodes: groups at the top, parts in them, and below each part the operands that it is made from.
/// It is a value, and cheap to copy: an edit remakes only the nodes above the one that it changes. Finding a node or
/// changing it takes a time that follows its depth, so commands may do so for each of many nodes.
class Document {
public:
    /// No tree is deeper than this, since trees are walked by recursion.
    static constexpr std::size_t deepestNesting = 200;
    static constexpr std::size_t mostPlanes = 3;

    const std::vector<NodePtr>& roots() const;
    std::vector<PlacedPart> placedParts() const;
    std::vector<NodePtr> parts() const;
    std::vector<NodePtr> visibleParts() const;

    /// From a root down to the node, or empty if there is no such node.
    std::vector<NodePtr> pathTo(NodeId id) const;
    bool contains(NodeId id) const;
    /// Throws Error if there is no such node, as do the edits.
    NodePtr node(NodeId id) const;
    /// Null for a root.
    NodePtr parentOf(NodeId id) const;
    /// 0 for a root.
    NodeId parentIdOf(NodeId id) const;
    /// True if the node lies below a part.
    bool isOperand(NodeId id) const;

    /// The selected nodes, but for those that lie below another of them.
    std::vector<NodePtr> outermostOf(const Selection& selection) const;
    /// The selected parts and groups. An operand stands for its part.
    std::vector<NodePtr> itemsOf(const Selection& selection) const;
    /// The same, with each group's parts in its place.
    std::vector<NodePtr> partsOf(const Selection& selection) const;

    /// From the node's own coordinates to the world.
    Transform worldTransform(NodeId id) const;
    /// From the coordinates that its placement is in to the world.
    Transform frameOf(NodeId id) const;
    /// A copy of the node that stays where it is in the world when it is put in another frame.
    Node movedInto(NodeId id, const Transform& frame) const;

    /// `name` if no node has it, and otherwise its stem with a free number after it: the first, unless dozens are
    /// taken.
    std::string unusedName(const std::string& name) const;
    /// The first of the colours for parts that the fewest parts have.
    Color rarestColor() const;
    NodeId newId() { return ++lastId_; }
    /// The same tree under new ids.
    NodePtr duplicate(const Node& original);

    /// Adds a last child, or a root. Its ids must not be in use, and `newId` will not give them out.
    void add(NodePtr added, NodeId parent = 0);
    /// Puts any number of nodes in the place of one. Later children shift, so remove many from the last to the first.
    void replace(NodeId id, std::vector<NodePtr> nodes);
    /// A change that changes nothing leaves the document equal to what it was.
    void edit(NodeId id, const std::function<void(Node&)>& change);

    const std::vector<CutPlane>& planes() const { return planes_; }
    /// Throws Error if they are too many, or if the numbers of one make no plane.
    void setPlanes(std::vector<CutPlane> planes);

    const Unit& unit() const { return unit_; }
    void setUnit(const Unit& unit) { unit_ = unit; }

    /// True if they share the very same nodes, and have equal planes and units.
    bool operator==(const Document& other) const;

private:
    const NodeTree& tree() const;

    std::shared_ptr<NodeTree> tree_;  ///< Null stands for an empty one.
    std::vector<CutPlane> planes_;
    Unit unit_;
    NodeId lastId_ = 0;
};

}  // namespace pinion
