#include "app/document/cut_plane.h"

#include <tuple>

namespace pinion {
namespace {

constexpr double planeNoise = 1e-12;

Vec3 simplestAlong(const Vec3& direction) {
    constexpr int largestWhole = 12;
    for (int largest = 1; largest <= largestWhole; ++largest) {
        const Vec3 scaled = direction * (largest / largestMagnitude(direction));
        if (largestMagnitude(scaled - glm::round(scaled)) < planeNoise) {
            return glm::round(scaled) + 0.0;
        }
    }
    return unit(direction);
}

}  // namespace

CutPlane CutPlane::through(const Vec3& point, const Vec3& direction) const {
    CutPlane moved = *this;
    moved.normal = simplestAlong(direction);
    const Vec3 along = moved.normal;
    moved.flipped = std::tie(along.x, along.y, along.z) < std::tuple(0.0, 0.0, 0.0);
    moved.normal = along * moved.facing() + 0.0;
    moved.offset = glm::dot(moved.normal, point);
    const double round = std::round(moved.offset * 1000) / 1000;
    if (std::abs(moved.offset - round) <= planeNoise * largestMagnitude(point)) {
        moved.offset = round + 0.0;
    }
    return moved;
}

std::string CutPlane::offsetText(double value, const Unit& unit) const {
    return std::abs(glm::length(normal) - 1) < planeNoise ? lengthText(value, unit)
                                                          : numberText(value / unit.millimeters);
}

std::string CutPlane::equation(const Unit& unit) const {
    std::string text;
    double sign = 0;
    for (int axis = 0; axis < 3; ++axis) {
        if (normal[axis] == 0) {
            continue;
        }
        if (sign == 0) {
            sign = glm::sign(normal[axis]);
        } else {
            text += normal[axis] * sign > 0 ? " + " : " − ";
        }
        text += std::abs(normal[axis]) == 1 ? "" : numberText(std::abs(normal[axis]));
        text += static_cast<char>('x' + axis);
    }
    return text + " = " + numberText((sign * offset / unit.millimeters) + 0.0);
}

}  // namespace pinion
