#pragma once

#include "app/document/command.h"

namespace pinion {

/// Warns if the node, or one above it, came out empty or is a subtraction that removed nothing.
void remarkOnResults(NodeId id, Draft& draft);

}  // namespace pinion
