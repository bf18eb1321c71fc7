#pragma once

#include <span>

#include "app/operations/operation.h"

namespace pinion {

/// Those of the registry, and those that read and write files.
std::span<const Operation> scriptOperations();

}  // namespace pinion
