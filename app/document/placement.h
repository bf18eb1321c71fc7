#pragma once

#include "modeler/geometry/transform.h"

namespace pinion {

/// Turns about `pivot` by the degrees in `rotation`, round x, then y, then z, and then moves by `position`.
struct Placement {
    Vec3 position{0.0};
    Vec3 rotation{0.0};
    Vec3 pivot{0.0};

    bool isIdentity() const { return position == Vec3(0) && rotation == Vec3(0); }
    Transform transform() const;
    /// The placement with the same pivot that is the rigid motion `motion`. Numbers that are round but for rounding
    /// errors become round, and the angles stay as they are if they still suit.
    Placement changedTo(const Transform& motion) const;
    bool operator==(const Placement&) const = default;
};

/// True if the map only turns and moves.
bool isRigid(const Transform& transform);
/// The inverse of a rigid motion.
Transform reversed(const Transform& motion);

/// `value`, or a shorter decimal that only the rounding of numbers as large as `scale` parts it from.
double tidied(double value, double scale);

}  // namespace pinion
