#pragma once

/// Each prints its figures, and throws Error if it and its peer give different answers.
namespace pinion::bench {

void timeClashes();
void timeCulling();
void timePicking();
void timeFrames();
void timeDrags();
void timeSections();

}  // namespace pinion::bench
