#pragma once

namespace pinion {

class Shell;

/// The script console, and running a script file on the open document.
void addConsole(Shell& shell);

}  // namespace pinion
