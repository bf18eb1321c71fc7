#pragma once

namespace pinion {

class Shell;

/// Has the parts that wait for slow work drawn as out of date.
void addStaleParts(Shell& shell);

}  // namespace pinion
