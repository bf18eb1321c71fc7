#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pinion {

/// Shows the window with these files open, and returns the exit status once it closes.
using WindowOpener = std::function<int(const std::vector<std::string>& files)>;

/// Runs the subcommand, or opens the window if there is none. Reports every failure, and returns the exit status.
int runCommandLine(int argc, char** argv, const WindowOpener& openWindow);

}  // namespace pinion
