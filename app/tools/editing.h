#pragma once

namespace pinion {

class Shell;

/// Selecting, the gizmo, snapping, and the drags that start commands. Tools added later get the pointer first.
void addEditing(Shell& shell);

}  // namespace pinion
