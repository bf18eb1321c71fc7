#pragma once

namespace pinion {

class Shell;

/// The command palette, which finds any action by its title or its other names.
void addPalette(Shell& shell);

}  // namespace pinion
