#pragma once

#include "modeler/formats/three_mf/model.h"

namespace pinion {

/// PrusaSlicer, and Bambu Studio and its kin, keep in a file of their own the names of the objects, and which of their
/// pieces are negative or only steer the slicing. This gives `model` those names, makes the first negative components,
/// and takes the others out. Returns how many it took out.
std::size_t applySlicerSettings(XmlReader& xml, ThreeMfModel& model);

}  // namespace pinion
