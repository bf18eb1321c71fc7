#pragma once

#include "app/document/command.h"

namespace pinion {

Command setArgument(NodeId id, const Parameter& parameter, Value value);
Command setPosition(NodeId id, const Vec3& position);
Command setRotation(NodeId id, const Vec3& degrees);
Command setName(NodeId id, std::string name);
/// Faces that had colours of their own lose them.
Command setColor(NodeId id, Color color);
/// Applies to the parts that hold the selection.
Command setPartsHidden(Selection selection, bool hidden);

/// Turns one live boolean into another, on the same operands.
Command setOperation(NodeId id, const Operation& operation);
/// Exchanges A and the first B.
Command swapOperands(NodeId id);
/// Replaces a recipe and its operands by the body that they make.
Command bake(NodeId id);

/// An operation that loses its last operand goes too. A boolean left with one gives way to it, unless it was moved.
Command deleteNodes(Selection selection);

}  // namespace pinion
