#pragma once

class QWidget;

namespace pinion {

class CutTool;
class Shell;

/// The cut tool's options: ways to place the plane, the flat section, and the buttons that cut.
QWidget* makeCutPanel(Shell& shell, CutTool& tool);

}  // namespace pinion
