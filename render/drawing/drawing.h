#pragma once

#include <optional>
#include <string>
#include <vector>

#include "modeler/geometry/vector.h"

namespace pinion {

/// A closed one ends where it began.
using Polyline = std::vector<Vec2>;

/// The lines of one body.
struct Figure {
    std::string name{};
    std::vector<Polyline> visible{};
    std::vector<Polyline> hidden{};
};

/// Lines on a page. Points are measured from its top left corner, rightward and downward.
struct Drawing {
    Vec2 size{};
    /// How long a unit of the page is on paper. A drawing without a true scale has none, and is measured in pixels.
    std::optional<double> millimetersPerUnit{};
    std::vector<Figure> figures{};
};

}  // namespace pinion
