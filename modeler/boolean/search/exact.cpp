#include "modeler/boolean/search/exact.h"

#include <gmpxx.h>

namespace pinion::exact {
namespace {

using Integers = std::array<mpz_class, 3>;

Integers onGrid(const Nudged& point, double step) {
    Integers result;
    for (int axis = 0; axis < 3; ++axis) {
        result[axis] = point.position[axis] / step;
        result[axis] += point.nudge[axis] / step;
    }
    return result;
}

class ExactPlane {
public:
    ExactPlane(const NudgedTriangle& triangle, double step) : origin_(onGrid(triangle[0], step)), step_(step) {
        const Integers u = offsetOf(triangle[1]);
        const Integers v = offsetOf(triangle[2]);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            normal_[axis] = u[(axis + 1) % 3] * v[(axis + 2) % 3] - u[(axis + 2) % 3] * v[(axis + 1) % 3];
        }
    }

    const Integers& normal() const { return normal_; }

    mpz_class heightOf(const Nudged& point) const {
        const Integers offset = offsetOf(point);
        return normal_[0] * offset[0] + normal_[1] * offset[1] + normal_[2] * offset[2];
    }

    /// A numerator and a positive denominator, not reduced.
    std::pair<mpz_class, mpz_class> heightOf(const Site& site) const {
        if (site.toward == nullptr) {
            return {heightOf(*site.vertex), 1};
        }
        const ExactPlane pierced(site.pierced, step_);
        const mpz_class before = abs(pierced.heightOf(*site.vertex));
        const mpz_class after = abs(pierced.heightOf(*site.toward));
        return {after * heightOf(*site.vertex) + before * heightOf(*site.toward), before + after};
    }

    /// The two parts, in proportion, into which this plane divides a line that crosses it.
    std::pair<mpz_class, mpz_class> divide(const Site& from, const Site& to) const {
        const auto [fromHeight, fromScale] = heightOf(from);
        const auto [toHeight, toScale] = heightOf(to);
        return {abs(fromHeight) * toScale, abs(toHeight) * fromScale};
    }

private:
    Integers offsetOf(const Nudged& point) const {
        Integers offset = onGrid(point, step_);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            offset[axis] -= origin_[axis];
        }
        return offset;
    }

    Integers origin_;
    Integers normal_;
    double step_;
};

mpq_class fraction(const mpz_class& numerator, const mpz_class& denominator) {
    mpq_class result(numerator, denominator);
    result.canonicalize();
    return result;
}

}  // namespace

std::array<int, 3> normalSigns(const NudgedTriangle& triangle, double step) {
    const ExactPlane plane(triangle, step);
    return {sgn(plane.normal()[0]), sgn(plane.normal()[1]), sgn(plane.normal()[2])};
}

int side(const NudgedTriangle& triangle, const Site& site, double step) {
    return sgn(ExactPlane(triangle, step).heightOf(site).first);
}

int order(const Site& from, const Site& to, const NudgedTriangle& first, const NudgedTriangle& second, double step) {
    const auto [firstBefore, firstAfter] = ExactPlane(first, step).divide(from, to);
    const auto [secondBefore, secondAfter] = ExactPlane(second, step).divide(from, to);
    return cmp(firstBefore * secondAfter, secondBefore * firstAfter);
}

Vec3 place(const Site& from, const Site& to, const std::array<Vec3, 2>& stored, const NudgedTriangle& triangle,
           double slide, double step) {
    const auto [before, after] = ExactPlane(triangle, step).divide(from, to);
    mpq_class t = fraction(before, before + after);

    const ExactPlane plain({{{triangle[0].position}, {triangle[1].position}, {triangle[2].position}}}, step);
    const mpz_class start = plain.heightOf(Nudged{stored[0]});
    if (const mpz_class fall = start - plain.heightOf(Nudged{stored[1]}); fall != 0) {
        const mpq_class plainT = std::clamp(fraction(start, fall), mpq_class(0), mpq_class(1));
        if (abs(plainT - t) * glm::distance(stored[0], stored[1]) < slide) {
            t = plainT;
        }
    }
    Vec3 position;
    for (int axis = 0; axis < 3; ++axis) {
        position[axis] = mpq_class(stored[0][axis] * (1 - t) + stored[1][axis] * t).get_d();
    }
    return position;
}

}  // namespace pinion::exact
