#pragma once

#include "modeler/formats/three_mf/model.h"

namespace pinion {

/// PrusaSlicer, and Bambu Studio and its kin, keep in a file of their own the names of the objects, and which of their
/// pieces only steer the slicing. This gives `model` those names, and takes those pieces out. Returns how many.
std::size_t applySlicerSettings(XmlReader& xml, ThreeMfModel& model);

}  // namespace pinion
