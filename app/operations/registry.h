#pragma once

#include <span>
#include <string_view>

#include "app/operations/operation.h"

namespace pinion {

/// Every operation, in the order of the menus. They live as long as the program.
std::span<const Operation> operations();

/// Throws Error if there is none.
const Operation& operationNamed(std::string_view id);

}  // namespace pinion
