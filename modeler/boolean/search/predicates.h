#pragma once

#include "modeler/boolean/search/nudged.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/topology/ids.h"

/// Exact signs on working positions: a vertex's position, cut to a very fine grid, plus a nudge. Each is decided in
/// doubles where an error bound allows, and otherwise in integers. No tolerance may enter a sign.
namespace pinion {

/// A number that is within `error` of `value`.
struct Estimate {
    double value = 0;
    double error = 0;

    /// Zero if unsure.
    int sign() const {
        if (std::abs(value) <= error) {
            return 0;
        }
        return value > 0 ? 1 : -1;
    }
};

/// Where a line passes from height `from` to height `to`, which are known to have opposite signs.
Estimate zeroBetween(Estimate from, Estimate to);

/// Heights over one triangle, in units of twice its area and positive in front.
class Heights {
public:
    /// No component of a nudge may exceed `largestNudge`.
    Heights(const Nudged& a, const Nudged& b, const Nudged& c, double largestNudge)
        : origin_(a), slack_(2 * largestNudge) {
        const Vec3 u = (b.position - a.position) + (b.nudge - a.nudge);
        const Vec3 v = (c.position - a.position) + (c.nudge - a.nudge);
        const Vec3 uSize = glm::abs(b.position - a.position) + slack_;
        const Vec3 vSize = glm::abs(c.position - a.position) + slack_;
        normal_ = glm::cross(u, v);
        normalError_ =
            0x1p-49 * Vec3((uSize.y * vSize.z) + (uSize.z * vSize.y), (uSize.z * vSize.x) + (uSize.x * vSize.z),
                           (uSize.x * vSize.y) + (uSize.y * vSize.x));
    }

    Estimate of(const Nudged& point) const { return rise(origin_, point); }

    /// The height of `to` less that of `from`.
    Estimate rise(const Nudged& from, const Nudged& to) const {
        const Vec3 step = to.position - from.position;
        return {glm::dot(normal_, step + (to.nudge - from.nudge)), glm::dot(normalError_, glm::abs(step) + slack_)};
    }

    Estimate normalX() const { return {normal_.x, normalError_.x}; }

private:
    Nudged origin_;
    double slack_;
    Vec3 normal_{};
    Vec3 normalError_{};
};

/// The nudges of one try at an operation, and the signs that follow from them.
class Nudges {
public:
    /// Against other operands a body is nudged as a whole. Against itself, each vertex is nudged separately.
    Nudges(const Scale& scale, Index attempt, bool eachVertex)
        : largest_(scale.nudge()), attempt_(attempt), eachVertex_(eachVertex) {}

    double largest() const { return largest_; }
    /// The step of the grid of working positions, of which every nudge is a multiple.
    double step() const { return 0x1p-52 * largest_; }

    Nudged nudged(Index operand, VertexId vertex, const Vec3& position) const;

    Heights heightsOver(const NudgedTriangle& t) const { return {t[0], t[1], t[2], largest_}; }

    /// The sign of the height of `point` over the triangle, given an estimate of it.
    int side(const NudgedTriangle& triangle, const Nudged& point, Estimate height) const;
    /// The sign of the height of d over abc.
    int orient(const Nudged& a, const Nudged& b, const Nudged& c, const Nudged& d) const;
    /// The sign of the x component of the normal of abc.
    int orientAlongX(const Nudged& a, const Nudged& b, const Nudged& c) const;

    /// For an edge whose ends are on opposite sides of the triangle's plane: whether it passes through the triangle.
    bool passesThrough(const Nudged& from, const Nudged& to, const NudgedTriangle& triangle) const;

private:
    double largest_;
    Index attempt_;
    bool eachVertex_;
};

}  // namespace pinion
