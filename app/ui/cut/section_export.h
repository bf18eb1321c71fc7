#pragma once

namespace pinion {

class Files;
class SectionView;
class Shell;

/// The actions that write the section as SVG, and the plane's sweep as an animated GIF.
void addSectionExports(Shell& shell, Files& files, SectionView& view);

}  // namespace pinion
