#pragma once

namespace pinion {

class Files;
class Shell;

/// Plugs every tool and panel into the window.
void addFeatures(Shell& shell, Files& files);

}  // namespace pinion
