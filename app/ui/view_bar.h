#pragma once

namespace pinion {

class Shell;

inline constexpr const char* styleMenu = "View/Style";
inline constexpr const char* projectionMenu = "View/Projection";

/// The drop-downs in the viewport's top left corner, each named after the choice that is made in its menu. They are
/// followed by the switch for snapping.
void addViewBar(Shell& shell);

}  // namespace pinion
