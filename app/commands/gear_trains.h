#pragma once

#include "app/commands/command_spec.h"

/// Gears that stand in mesh stay so. Nothing records which do: it is seen from their places.
namespace pinion {

/// After an argument of `changed` has been set. The gears of its train take its module and pressure angle, and all but
/// the first in the tree move and turn until they mesh again.
void keepGearsInMesh(NodeId changed, const Document& before, Draft& draft);

}  // namespace pinion
