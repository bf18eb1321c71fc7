#pragma once

#include "app/document/command.h"

/// Where the selection is in the world, for commands and for the tools that lead up to them.
namespace pinion {

/// A selected part or operand, with those of its elements that are selected.
struct SelectedBody {
    NodeId id = 0;
    Body body{};
    Transform world{};
    ElementList elements{};

    /// Of the elements, or else of the whole body, measured along the columns of `axes`.
    Box extent(const glm::dmat3& axes = glm::dmat3(1)) const;
};

/// Of the part or operand at the end of `path`. An operand's own presentation comes late, but its part's holds its
/// body.
Body presentedBody(const std::vector<NodePtr>& path, const Presentations& presentations);

/// A group stands for its parts.
std::vector<SelectedBody> selectedBodies(const Draft& draft);
/// The same without computing anything.
std::vector<SelectedBody> selectedBodies(const Snapshot& snapshot, const Presentations& presentations);

Box extentOf(const std::vector<SelectedBody>& bodies, const glm::dmat3& axes = glm::dmat3(1));
/// What they turn about. A single body keeps its middle however it is turned.
Vec3 middleOf(const std::vector<SelectedBody>& bodies);

/// The placement that the node has once it has made the rigid `motion` in the world.
Placement placementAfter(const Transform& motion, NodeId id, const Document& document);
/// Gives it that placement. Throws Error if that is too far away.
void moveNode(NodeId id, const Transform& motion, Document& document);

/// Applies a map of the world to the node. Primitives keep their parameters and booleans their operands where they can,
/// and otherwise become plain solids.
void stretchNode(NodeId id, const Transform& map, Draft& draft);

}  // namespace pinion
