#pragma once

#include <functional>
#include <string>
#include <vector>

#include "modeler/core/context.h"

namespace pinion {

struct Script {
    std::string name;                      ///< For messages. One without a name is a single line.
    std::string source;                    ///< JavaScript in UTF-8, or in UTF-16 with a byte-order mark.
    std::vector<std::string> arguments{};  ///< The script's `args`.
};

using LinePrinter = std::function<void(const std::string& line)>;

/// Runs a script to its end, in an engine that lives and dies on the calling thread. It needs a QCoreApplication.
/// Its `document` starts empty, and ends with it.
/// Throws Error with the script's name, the line and the cause, or Cancelled once the context asks for a stop.
void runScript(const Script& script, const LinePrinter& print, const Context& context = {});

}  // namespace pinion
