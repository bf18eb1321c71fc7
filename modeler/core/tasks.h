#pragma once

#include "modeler/core/context.h"
#include "modeler/core/index.h"

namespace pinion {

/// Runs a task for each number below `count`, on all cores. Each has a context of its own, and `context` hears of
/// their warnings and of the first failure as if they had run in order.
void runTasks(Index count, const Context& context, const std::function<void(Index, const Context&)>& task);

}  // namespace pinion
