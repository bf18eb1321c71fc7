#pragma once

#include <span>
#include <string>
#include <vector>

#include "modeler/analysis/section.h"

namespace pinion {

/// A loop as a geometry lesson sees it: a vertex on a straight side is no corner.
struct LessonPolygon {
    std::vector<Vec3> corners{};
    std::vector<double> sides{};   ///< Each from the corner of its number to the next.
    std::vector<double> angles{};  ///< Interior, in degrees.

    /// The loop may run either way.
    explicit LessonPolygon(std::span<const Vec3> loop);

    bool hasEqualSides() const;
    /// The narrowest that fits, as in "regular hexagon" or "isosceles trapezium".
    std::string name() const;
};

/// As in "Regular hexagon with a six-pointed star hole" or "3 separate regions".
std::string shapeNameOf(const Section& section);

}  // namespace pinion
