#pragma once

namespace pinion {

class Shell;

/// Undo, redo, repeat and Select All.
void addEditActions(Shell& shell);

}  // namespace pinion
