#pragma once

namespace pinion {

class Shell;
class SpotPicker;

/// While a face of a round hole is selected, Properties shows its diameter and offers to resize, move and fill it.
void addBoreEditing(Shell& shell, SpotPicker& picker);

}  // namespace pinion
