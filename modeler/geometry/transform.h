#pragma once

#include <array>

#include <glm/mat3x3.hpp>

#include "modeler/geometry/vector.h"

namespace pinion {

/// An affine map. The named constructors throw Error for what is singular or not finite.
struct Transform {
    glm::dmat3 linear{1.0};
    Vec3 shift{0.0};

    static Transform translation(const Vec3& offset);
    /// Anticlockwise about an axis through the origin. Multiples of 90 degrees are exact.
    static Transform rotation(const Vec3& axis, double degrees);
    static Transform scaling(const Vec3& factors);
    /// In the plane through the origin across `normal`.
    static Transform mirroring(const Vec3& normal);
    /// From a 3 x 4 matrix, row by row.
    static Transform fromRows(const std::array<double, 12>& rows);

    Vec3 operator()(const Vec3& point) const { return linear * point + shift; }

    /// The map that applies `first`, then this.
    Transform operator*(const Transform& first) const { return {linear * first.linear, (*this)(first.shift)}; }

    /// Throws Error if the map is not finite, or is singular as far as doubles can tell.
    void requireRegular() const;
    bool mirrors() const;
    /// The largest factor by which it lengthens anything.
    double stretch() const;
    /// The matrix that takes the cross product of two vectors to that of their images.
    glm::dmat3 cofactors() const;

    bool operator==(const Transform&) const = default;
};

}  // namespace pinion
