#pragma once

#include <string>

#include "app/cli/support/terminal.h"
#include "app/operations/value.h"

/// Reading, measuring and writing a body, just as a script does.
namespace pinion {

/// Repairs are warnings.
Value loadedBody(const std::string& file, const Context& context);
/// Warns if it is empty.
void saveResult(const Value& body, const std::string& file, Terminal& terminal);
/// What `info` gives.
Value resultFigures(const Value& body, Terminal& terminal);

}  // namespace pinion
