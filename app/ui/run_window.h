#pragma once

#include <string>
#include <vector>

namespace pinion {

/// Makes the QApplication, opens `files` in the window, and returns the exit status once the window is closed.
/// Throws Error where no window can be shown.
int runWindow(int argc, char** argv, const std::vector<std::string>& files);

}  // namespace pinion
