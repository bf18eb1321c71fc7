#pragma once

#include <cstdint>

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"

namespace pinion {

/// How the gap is closed that opens at a corner when its sides move apart.
struct Joint {
    enum class Kind : std::uint8_t { Mitered, Chamfered, Round };

    Kind kind = Kind::Mitered;
    int sides = 32;          ///< Of a whole circle, for round joints.
    double miterLimit = 10;  ///< A mitre that would reach further than this many times the distance is chamfered.
};

/// Moves every side outward, or inward if `distance` is negative. Parts may merge, split or vanish.
Shape offsetShape(const Shape& shape, double distance, const Joint& joint = {}, const Context& context = {});

}  // namespace pinion
