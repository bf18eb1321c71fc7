#pragma once

#include <string>
#include <vector>

namespace pinion {

/// Makes the QApplication, opens `files` in the window, and returns the exit status once the window is closed.
int runWindow(int argc, char** argv, const std::vector<std::string>& files);

}  // namespace pinion
