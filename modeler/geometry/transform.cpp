#include "modeler/geometry/transform.h"

#include <string_view>

#include <glm/matrix.hpp>

#include "modeler/core/error.h"
#include "modeler/geometry/angle.h"

namespace pinion {
namespace {

Transform regular(const Transform& transform) {
    transform.requireRegular();
    return transform;
}

/// The projection onto the line along `direction`. It takes no square root, so diagonals stay exact.
glm::dmat3 projectionAlong(const Vec3& direction, std::string_view what) {
    if (!isWithinLimit(direction) || direction == Vec3(0)) {
        throw Error("{} must be finite and not zero.", what);
    }
    const Vec3 scaled = direction / largestMagnitude(direction);
    return glm::outerProduct(scaled, scaled) / glm::dot(scaled, scaled);
}

}  // namespace

Transform Transform::translation(const Vec3& offset) {
    return regular({.shift = offset});
}

Transform Transform::rotation(const Vec3& axis, double degrees) {
    const glm::dmat3 along = projectionAlong(axis, "A rotation's axis");
    if (!std::isfinite(degrees)) {
        throw Error("A rotation's angle must be finite.");
    }
    const Vec2 turn = directionAt(degrees);
    if (turn == Vec2(1, 0)) {
        return {};
    }
    const Vec3 a = unit(axis);
    const glm::dmat3 crossWithAxis(0, a.z, -a.y, -a.z, 0, a.x, a.y, -a.x, 0);
    return {.linear = along + (glm::dmat3(1.0) - along) * turn.x + crossWithAxis * turn.y};
}

Transform Transform::scaling(const Vec3& factors) {
    if (!isWithinLimit(factors) || factors.x == 0 || factors.y == 0 || factors.z == 0) {
        throw Error("A scale factor must be finite, not zero, and at most {} in size.", coordinateLimit);
    }
    return regular({.linear = glm::dmat3(factors.x, 0, 0, 0, factors.y, 0, 0, 0, factors.z)});
}

Transform Transform::mirroring(const Vec3& normal) {
    return {.linear = glm::dmat3(1.0) - projectionAlong(normal, "A mirror's normal") * 2.0};
}

Transform Transform::fromRows(const std::array<double, 12>& rows) {
    const auto column = [&](std::size_t i) { return Vec3(rows[i], rows[i + 4], rows[i + 8]); };
    return regular({glm::dmat3(column(0), column(1), column(2)), column(3)});
}

void Transform::requireRegular() const {
    if (!isWithinLimit(linear[0]) || !isWithinLimit(linear[1]) || !isWithinLimit(linear[2]) || !isWithinLimit(shift)) {
        throw Error("A transform's numbers must be finite, and at most {} in size.", coordinateLimit);
    }
    // A determinant within the rounding of its own six terms has no sign to trust.
    constexpr double rounding = 0x1p-50;
    const Vec3 a = glm::abs(linear[0]);
    const Vec3 b = glm::abs(linear[1]);
    const Vec3 c = glm::abs(linear[2]);
    const double terms =
        glm::dot(a, Vec3(b.y, b.z, b.x) * Vec3(c.z, c.x, c.y) + Vec3(b.z, b.x, b.y) * Vec3(c.y, c.z, c.x));
    if (std::abs(glm::determinant(linear)) <= rounding * terms) {
        throw Error("The transform is singular: it would flatten a body.");
    }
}

bool Transform::mirrors() const {
    return glm::determinant(linear) < 0;
}

double Transform::stretch() const {
    // The root of the largest eigenvalue of a symmetric matrix, by the trigonometric solution of its cubic.
    const glm::dmat3 gram = glm::transpose(linear) * linear;
    const double mean = (gram[0][0] + gram[1][1] + gram[2][2]) / 3;
    const glm::dmat3 rest = gram / mean - glm::dmat3(1.0);
    const double spread =
        std::sqrt((glm::dot(rest[0], rest[0]) + glm::dot(rest[1], rest[1]) + glm::dot(rest[2], rest[2])) / 6);
    if (spread < 0x1p-48) {
        return std::sqrt(mean);
    }
    const double angle = std::acos(std::clamp(glm::determinant(rest / spread) / 2, -1.0, 1.0)) / 3;
    return std::sqrt(mean * (1 + (2 * spread * std::cos(angle))));
}

glm::dmat3 Transform::cofactors() const {
    return {glm::cross(linear[1], linear[2]), glm::cross(linear[2], linear[0]), glm::cross(linear[0], linear[1])};
}

}  // namespace pinion
