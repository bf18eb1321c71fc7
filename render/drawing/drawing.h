#pragma once

#include <string>
#include <vector>

#include "modeler/geometry/color.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// A closed one ends where it began.
using Polyline = std::vector<Vec2>;

/// The lines of one body.
struct DrawnBody {
    std::string name{};
    std::vector<Polyline> visible{};
    std::vector<Polyline> hidden{};
    std::vector<std::vector<Polyline>> regions{};  ///< Of a section: each a closed outline, and then its holes.
    Color fill{};
};

/// Centred on its place, and turned clockwise.
struct DrawnLabel {
    std::string text{};
    Vec2 place{};
    double degrees = 0;
    double height = 0;
};

/// Lines on a page. Points are measured from its top left corner, rightward and downward.
struct Drawing {
    Vec2 size{};
    bool trueScale = false;  ///< It is measured in millimetres, and otherwise in pixels.
    std::vector<DrawnBody> figures{};
    std::vector<DrawnLabel> labels{};
};

}  // namespace pinion
