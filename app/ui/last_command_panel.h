#pragma once

class QWidget;

namespace pinion {

class Shell;

/// The numbers of the last command. Changing one runs it again, in the place of its undo step.
QWidget* makeLastCommandPanel(Shell& shell);

}  // namespace pinion
