#pragma once

namespace pinion {

class Shell;

/// A card with the gestures, and with every action that has a shortcut.
void addHelp(Shell& shell);

}  // namespace pinion
