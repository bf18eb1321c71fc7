#pragma once

class QWidget;

namespace pinion {

class SectionView;
class Shell;

/// Floats over the viewport while a section is shown: Play, sliders for the plane and for exploding, and exports.
QWidget* makeSectionBar(Shell& shell, SectionView& view);

}  // namespace pinion
