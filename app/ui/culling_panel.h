#pragma once

namespace pinion {

class Shell;

/// A card over the viewport that counts the work of culling, and freezes the frustum so that it can be seen from
/// outside.
void addCullingInspector(Shell& shell);

}  // namespace pinion
