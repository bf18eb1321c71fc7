#pragma once

namespace pinion {

class SectionView;
class Viewport;

/// Turns the view if it looks along the active plane or at its back. With `stepsBack`, it makes room for the sheet too.
void glideToSection(Viewport& viewport, const SectionView& view, bool stepsBack = false);

/// Turns the view if the side that has been moved off would hide the section, and makes room for both.
void glideToExplosion(Viewport& viewport, const SectionView& view);

}  // namespace pinion
