#pragma once

#include <cstdint>
#include <iterator>
#include <limits>
#include <ranges>

namespace pinion {

/// A place in an array.
using Index = std::uint32_t;
inline constexpr Index noIndex = std::numeric_limits<Index>::max();

template <class Container>
Index sizeOf(const Container& container) {
    return static_cast<Index>(std::size(container));
}

/// The places of a container, as it is now.
template <class Container>
auto indicesOf(const Container& container) {
    return std::views::iota(Index{0}, sizeOf(container));
}

}  // namespace pinion
