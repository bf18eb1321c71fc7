#pragma once

namespace pinion {

class Shell;

/// Plugs every tool and panel into the window.
void addFeatures(Shell& shell);

}  // namespace pinion
