#pragma once

#include <optional>

#include "modeler/core/context.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Room for a screw's head. The widths are diameters, or 0 for none. With both, the countersink lies in the
/// counterbore.
struct Recess {
    double countersink = 0;
    double countersinkAngle = 90;  ///< In degrees, from side to side.
    double counterbore = 0;
    double counterboreDepth = 3;
};

/// Standing on z = 0, which is where the recess is.
Body makeDrill(double diameter, double length, int sides, const Recess& recess);

/// A round hole, square to a face.
struct Hole {
    FaceId face{};
    std::optional<Vec3> center{};  ///< Projected onto the face. If none, the middle of the face.
    double diameter = 0;           ///< Of the circle that the vertices lie on.
    double depth = 0;              ///< With 0 it goes through the wall, and stops where it has come out all round.
    int sides = 32;
    Recess recess{};
};

/// Subtracting `makeDrill(diameter, length, sides, recess)`, so placed, makes the hole.
struct Drill {
    Transform placement{};  ///< Rigid. It stands the cylinder on the face, pointing in, and is exact along any axis.
    double length = 0;
};

/// These throw Error if the centre is not on the face.
Drill drillFor(const Body& body, const Hole& hole, const Context& context = {});
Body drilled(const Body& body, const Hole& hole, const Context& context = {});

}  // namespace pinion
