#pragma once

namespace pinion {

class Shell;

/// The tool that lists the parts that overlap or touch, and shows where.
void addInterferenceTool(Shell& shell);

}  // namespace pinion
