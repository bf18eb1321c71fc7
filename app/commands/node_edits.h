#pragma once

#include "app/document/command.h"

/// Commands on one named node, as the tree and the Properties panel give them.
namespace pinion {

Command setArgument(NodeId id, const Parameter& parameter, Value value);
Command setPosition(NodeId id, const Vec3& position);
Command setRotation(NodeId id, const Vec3& degrees);
Command setName(NodeId id, std::string name);
/// A group passes it on to its parts. Faces that had colours of their own lose them.
Command setColor(NodeId id, Color color);
Command setHidden(NodeId id, bool hidden);

/// Turns one live boolean into another, on the same operands.
Command setOperation(NodeId id, const Operation& operation);
/// Exchanges A and the first B.
Command swapOperands(NodeId id);

/// See `attach`.
Command attachNodes(Selection selection, NodeId target);

}  // namespace pinion
