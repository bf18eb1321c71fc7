#pragma once

/// Each prints its figures, and throws Error if its work goes wrong, or it and its peer give different answers.
namespace pinion::bench {

void timeClashes();
void timeCulling();
void timePicking();
void timeFrames();
void timeDrags();
void timeSections();
void timeCrowds();
void weighUndoing();
void timeStops();

}  // namespace pinion::bench
