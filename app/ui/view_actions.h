#pragma once

namespace pinion {

class Shell;

/// The View menu.
void addViewActions(Shell& shell);

}  // namespace pinion
