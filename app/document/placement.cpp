#include "app/document/placement.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace pinion {
namespace {

constexpr double matrixRounding = 1e-14;

bool isNear(const glm::dmat3& a, const glm::dmat3& b, double tolerance) {
    return std::max({largestMagnitude(a[0] - b[0]), largestMagnitude(a[1] - b[1]), largestMagnitude(a[2] - b[2])}) <=
           tolerance;
}

/// The turn about z is taken off first, so that whatever it leaves in doubt is made good by the turn about x.
Vec3 anglesOf(const glm::dmat3& turn) {
    const auto degrees = [](double sine, double cosine) { return tidied(glm::degrees(std::atan2(sine, cosine)), 360); };
    const double z = std::hypot(turn[0].x, turn[0].y) > matrixRounding ? degrees(turn[0].y, turn[0].x) : 0;
    const glm::dmat3 rest = Transform::rotation({0, 0, 1}, -z).linear * turn;
    return {degrees(-rest[2].y, rest[1].y), degrees(-rest[0].z, rest[0].x), z};
}

}  // namespace

Transform Placement::transform() const {
    if (rotation == Vec3(0)) {
        return Transform::translation(position + 0.0);
    }
    Transform turn = Transform::rotation({0, 0, 1}, rotation.z) * Transform::rotation({0, 1, 0}, rotation.y) *
                     Transform::rotation({1, 0, 0}, rotation.x);
    turn.shift = position + (pivot - turn.linear * pivot);
    return turn;
}

Placement Placement::changedTo(const Transform& motion) const {
    Placement changed{.rotation = rotation, .pivot = pivot};
    if (!isNear(motion.linear, transform().linear, matrixRounding)) {
        changed.rotation = anglesOf(motion.linear);
    }
    const Vec3 shift = motion.shift - changed.transform().shift;
    const double scale = std::max({largestMagnitude(shift), largestMagnitude(pivot), largestMagnitude(position)});
    changed.position = {tidied(shift.x, scale), tidied(shift.y, scale), tidied(shift.z, scale)};
    return changed;
}

bool isRigid(const Transform& transform) {
    return isNear(glm::transpose(transform.linear) * transform.linear, glm::dmat3(1), 1e-12) && !transform.mirrors();
}

Transform reversed(const Transform& motion) {
    const glm::dmat3 back = glm::transpose(motion.linear);
    return {back, -(back * motion.shift)};
}

double tidied(double value, double scale) {
    constexpr int digits = 10;
    constexpr double rounding = 0x1p-49;
    if (!(scale > 0) || !std::isfinite(scale)) {
        return value;
    }
    const double power = std::pow(10.0, digits - std::ceil(std::log10(scale)));
    const double shorter = std::round(value * power) / power;
    return std::abs(shorter - value) <= rounding * scale ? shorter + 0.0 : value;
}

}  // namespace pinion
