#pragma once

#include <array>
#include <exception>

#include "modeler/geometry/vector.h"

namespace pinion {

/// An exact zero that the nudges should have prevented. The operation starts again with other nudges.
class Coincidence : public std::exception {};

struct Nudged {
    Vec3 position{};
    Vec3 nudge{};

    bool operator==(const Nudged&) const = default;
};

using NudgedTriangle = std::array<Nudged, 3>;

}  // namespace pinion
