#include "modeler/boolean/search/predicates.h"

#include "modeler/boolean/search/exact.h"
#include "modeler/core/hash.h"

namespace pinion {

Estimate zeroBetween(Estimate from, Estimate to) {
    const double before = std::abs(from.value);
    const double after = std::abs(to.value);
    const double fall = before + after;
    const double doubt = from.error + to.error;
    if (fall <= 2 * doubt) {
        return {0.5, 1};
    }
    const double t = before / fall;
    return {t, (((from.error * (after / fall)) + (to.error * t)) / (fall - doubt)) + (0x1p-51 * t)};
}

Nudged Nudges::nudged(Index operand, VertexId vertex, const Vec3& position) const {
    constexpr std::uint64_t stride = 0x9e3779b97f4a7c15ULL;
    std::uint64_t state = scramble(keyOf(attempt_, eachVertex_ ? vertex.index : operand) + stride);
    const auto component = [&] {
        state += stride;
        return static_cast<double>(static_cast<std::int64_t>(scramble(state)) >> 11) * step();
    };
    return {position, Vec3{component(), component(), component()}};
}

int Nudges::side(const NudgedTriangle& triangle, const Nudged& point, Estimate height) const {
    const int sign = height.sign();
    return sign != 0 ? sign : exact::side(triangle, Site{&point}, step());
}

int Nudges::orient(const Nudged& a, const Nudged& b, const Nudged& c, const Nudged& d) const {
    const int sign = Heights(a, b, c, largest_).of(d).sign();
    return sign != 0 ? sign : exact::side({a, b, c}, Site{&d}, step());
}

int Nudges::orientAlongX(const Nudged& a, const Nudged& b, const Nudged& c) const {
    if (const int sign = Heights(a, b, c, largest_).normalX().sign(); sign != 0) {
        return sign;
    }
    const auto differInXOnly = [](Nudged p, const Nudged& q) {
        p.position.x = q.position.x;
        return p == q;
    };
    return differInXOnly(a, b) || differInXOnly(b, c) || differInXOnly(c, a) ? 0
                                                                             : exact::normalSigns({a, b, c}, step())[0];
}

bool Nudges::passesThrough(const Nudged& from, const Nudged& to, const NudgedTriangle& triangle) const {
    const int first = orient(from, to, triangle[0], triangle[1]);
    const int second = orient(from, to, triangle[1], triangle[2]);
    if (first * second < 0) {
        return false;
    }
    const int third = orient(from, to, triangle[2], triangle[0]);
    if (first * third < 0 || second * third < 0) {
        return false;
    }
    if (first * second * third == 0) {
        throw Coincidence();
    }
    return true;
}

}  // namespace pinion
