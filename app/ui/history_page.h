#pragma once

namespace pinion {

class Shell;

/// Lists the undo steps in the drawer. A click goes to one.
void addHistoryPage(Shell& shell);

}  // namespace pinion
