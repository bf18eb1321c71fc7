#pragma once

#include "app/document/command.h"

namespace pinion {

/// Warns if the node, or one above it, came out empty or is a subtraction that removed nothing.
void remarkOnResults(NodeId id, Draft& draft);

/// The same for one node, judged against `operands`, which need not be its children. True if it warned.
bool remarkOnResult(const NodePtr& node, const std::vector<NodePtr>& operands, Draft& draft);

}  // namespace pinion
