#pragma once

namespace pinion {

class Files;
class Shell;

/// The section view, with the cut tool, the list of planes, the demonstration bar and the exports.
void addCutting(Shell& shell, Files& files);

}  // namespace pinion
