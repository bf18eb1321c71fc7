#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>

#include "modeler/core/index.h"

namespace pinion {

/// A directed edge between two numbered points.
struct Segment {
    Index from = noIndex;
    Index to = noIndex;

    Segment reversed() const { return {to, from}; }
    /// The same for both directions.
    std::uint64_t key() const { return (std::uint64_t{std::min(from, to)} << 32U) | std::max(from, to); }

    auto operator<=>(const Segment&) const = default;
};

}  // namespace pinion
