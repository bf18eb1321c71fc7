#pragma once

#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The teeth of an involute spur gear. Two mesh if they agree in module and pressure angle.
struct Gear {
    int teeth = 20;
    double module = 1;          ///< The diameter of the pitch circle, for each tooth.
    double pressureAngle = 20;  ///< In degrees.
    double backlash = 0;        ///< The play along the pitch circle between two such gears. Each gives half.

    static constexpr int fewestTeeth = 6;
    static constexpr int mostTeeth = 1000;
    static constexpr double leastPressureAngle = 10;
    static constexpr double mostPressureAngle = 30;

    double pitchRadius() const { return module * teeth / 2; }
};

/// Standing on z = 0, with a tooth on +x. It is what a standard rack would cut, so the teeth of a small one are
/// undercut, and clear those of any mate. `bore` is a diameter, and 0 for none. Impossible sizes throw Error.
Body makeGear(const Gear& gear, double height, double bore = 0, int boreSides = 32);

/// From the coordinates of `mate` to those of `gear`, when it stands in mesh at `degrees` round that one's axis.
Transform meshingPlacement(const Gear& gear, const Gear& mate, double degrees);

}  // namespace pinion
