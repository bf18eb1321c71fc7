#pragma once

namespace pinion {

class Shell;

void addInspectorTab(Shell& shell);

}  // namespace pinion
