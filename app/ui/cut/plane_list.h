#pragma once

class QWidget;

namespace pinion {

class CutTool;
class SectionView;
class Shell;

/// The document's planes, below its parts. It shows only while there are some.
QWidget* makePlaneList(Shell& shell, SectionView& view, CutTool& tool);

}  // namespace pinion
