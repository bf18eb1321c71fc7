#pragma once

#include "modeler/boolean/search/nudged.h"

namespace pinion {

/// A vertex, or the point at which the edge from it to `toward` pierces a triangle.
struct Site {
    const Nudged* vertex = nullptr;
    const Nudged* toward = nullptr;
    NudgedTriangle pierced{};
};

}  // namespace pinion

/// The slow paths of the predicates, in integers and fractions of any size. `step` is that of the working grid.
namespace pinion::exact {

/// The signs of the components of a triangle's normal.
std::array<int, 3> normalSigns(const NudgedTriangle& triangle, double step);

/// The sign of the height of a site over a triangle.
int side(const NudgedTriangle& triangle, const Site& site, double step);

/// Negative if the line from `from` to `to` meets the first triangle's plane before the second's.
int order(const Site& from, const Site& to, const NudgedTriangle& first, const NudgedTriangle& second, double step);

/// Where to store the point at which that line meets a triangle, given where its ends are stored: see `placeCrossing`.
Vec3 place(const Site& from, const Site& to, const std::array<Vec3, 2>& stored, const NudgedTriangle& triangle,
           double slide, double step);

}  // namespace pinion::exact
