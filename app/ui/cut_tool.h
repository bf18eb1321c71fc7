#pragma once

namespace pinion {

class Shell;

/// Has the Cut command open a panel and show its plane, instead of cutting at once.
void addCutTool(Shell& shell);

}  // namespace pinion
