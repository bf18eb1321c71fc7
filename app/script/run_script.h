#pragma once

#include "app/script/script.h"
#include "modeler/core/context.h"

namespace pinion {

/// Runs a script to its end, in an engine that lives and dies on the calling thread. It needs a QCoreApplication.
/// Its `document` starts empty, and ends with it.
/// Throws Error with the script's name, the line and the cause, or Cancelled once the context asks for a stop.
void runScript(const Script& script, const LinePrinter& print, const Context& context = {});

}  // namespace pinion
