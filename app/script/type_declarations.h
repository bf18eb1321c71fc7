#pragma once

#include <string>

namespace pinion {

/// A TypeScript declaration file for all that scripts can call, made from the operations and the commands.
std::string typeDeclarations();

}  // namespace pinion
