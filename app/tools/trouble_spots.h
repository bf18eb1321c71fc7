#pragma once

namespace pinion {

class Shell;

/// Rings the places that the last messages name, until the next report or until the selection changes.
void addTroubleSpots(Shell& shell);

}  // namespace pinion
