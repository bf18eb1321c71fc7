#pragma once

#include <string>

#include "app/document/unit.h"
#include "modeler/geometry/plane.h"

namespace pinion {

/// A plane that a document keeps: the points p with normal · p = offset. While it is not hidden, the window shows a
/// section there.
struct CutPlane {
    std::string name{};
    Vec3 normal{0, 0, 1};  ///< As it was typed, so of any length.
    double offset = 0;
    bool hidden = false;

    /// Throws Error if the numbers make none.
    Plane plane() const { return Plane::fromEquation(normal, offset); }
    /// The same one, moved and turned. Its normal gets small whole numbers if any fit, and rounding noise goes.
    CutPlane through(const Vec3& point, const Vec3& direction) const;
    /// As in "x + y − 2z = 5".
    std::string equation(const Unit& unit) const;

    bool operator==(const CutPlane&) const = default;
};

}  // namespace pinion
