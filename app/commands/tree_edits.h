#pragma once

#include "app/document/command.h"

/// Changes to the shape of the tree. Every node stays where it is in the world.
namespace pinion {

/// A group or an operation that loses its last child goes too. A boolean left with one operand gives way to it.
void removeNode(NodeId id, Document& document);

/// Puts the nodes in a new group, in the place of the first, and returns its id.
NodeId groupNodes(const std::vector<NodePtr>& nodes, Draft& draft);

/// GEOMED's ATTACH. The selected nodes become members of a group or tools of a live boolean, and with any other part
/// they form a new group. A `target` of 0 is DETACH: they become roots.
void attach(const Selection& selection, NodeId target, Draft& draft);

/// True for the arrays and the mirror.
bool isPattern(const Operation& operation);

/// What the node repeats, through any number of patterns that have not been moved, or else the node itself.
NodePtr repeatedIn(NodePtr node);

/// A copy of the tree under new ids, with a name that is not in use.
NodePtr copyOf(const Node& original, Document& document);

}  // namespace pinion
