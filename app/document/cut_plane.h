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
    bool flipped = false;  ///< Its front is against the normal, so that either side of y = 10 can have an offset of 10.
    bool hidden = false;

    /// Throws Error if the numbers make none.
    Plane plane() const { return Plane::fromEquation(normal * facing(), offset * facing()); }
    double facing() const { return flipped ? -1 : 1; }
    /// The same one, moved and turned to face along `direction`. Its normal starts with a positive number, and gets
    /// small whole ones if any fit.
    CutPlane through(const Vec3& point, const Vec3& direction) const;
    /// With its unit only if the normal is of unit length, since otherwise an offset is no distance.
    std::string offsetText(double value, const Unit& unit) const;
    /// As in "x + y − 2z = 5".
    std::string equation(const Unit& unit) const;

    bool operator==(const CutPlane&) const = default;
};

}  // namespace pinion
