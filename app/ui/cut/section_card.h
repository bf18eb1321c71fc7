#pragma once

class QWidget;

namespace pinion {

class SectionView;
class Shell;

/// The active plane's section laid flat, with its name and its figures.
QWidget* makeSectionCard(Shell& shell, const SectionView& view);

}  // namespace pinion
