#pragma once

#include "app/operations/arguments.h"
#include "modeler/shapes/gear.h"

namespace pinion {

/// From the checked arguments of the operation "gear".
inline Gear gearAmong(const Arguments& args) {
    return {args["teeth"].count(), args["module"].number(), args["pressureAngle"].number(), args["backlash"].number()};
}

}  // namespace pinion
