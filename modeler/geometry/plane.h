#pragma once

#include "modeler/core/error.h"
#include "modeler/geometry/box.h"

namespace pinion {

struct Plane {
    Vec3 normal{};  ///< Of unit length, or zero for a face without area.
    Vec3 anchor{};  ///< Any point of the plane.

    /// The plane n·p = d, where n need not be of unit length.
    static Plane fromEquation(const Vec3& n, double d) {
        if (!isWithinLimit(n) || n == Vec3(0)) {
            throw Error("A plane's normal must be finite and not zero.");
        }
        const Vec3 direction = unit(n);
        const Plane plane{direction, direction * (d / glm::dot(n, direction))};
        if (!isWithinLimit(plane.anchor)) {
            throw Error("A plane's offset must be finite, and put it within {} of the origin.", coordinateLimit);
        }
        return plane;
    }

    /// The signed distance, positive in front.
    double height(const Vec3& point) const { return glm::dot(normal, point - anchor); }

    /// A point that is in the plane but for rounding. If the plane is across an axis, that coordinate becomes exact.
    Vec3 snapped(Vec3 point) const {
        if (const int axis = largestAxis(normal); normal[(axis + 1) % 3] == 0 && normal[(axis + 2) % 3] == 0) {
            point[axis] = anchor[axis];
        }
        return point;
    }

    /// Where an edge with ends on opposite sides meets the plane.
    Vec3 crossing(const Vec3& from, const Vec3& to) const {
        return snapped(between(from, to, height(from) / (height(from) - height(to))));
    }

    /// True if all of `box` lies more than `margin` to one side: Greene's test of the two extreme corners.
    bool misses(const Box& box, double margin) const {
        return std::abs(height(box.center())) > glm::dot(glm::abs(normal), box.size()) / 2 + margin;
    }

    bool operator==(const Plane&) const = default;
};

/// A face's plane. Fragments inherit it whole, because a sliver's own normal is noise.
struct FittedPlane : Plane {
    double area = 0;  ///< What it was fitted to: the larger, the more its normal is trusted.

    FittedPlane flipped() const { return {{-normal, anchor}, area}; }
};

/// The plane through `anchor` across `areaVector`, whose length is the area fitted to.
inline FittedPlane fitPlane(const Vec3& areaVector, const Vec3& anchor) {
    return {{unit(areaVector), anchor}, glm::length(areaVector)};
}

}  // namespace pinion
