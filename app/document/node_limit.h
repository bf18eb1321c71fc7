#pragma once

#include <cstddef>

namespace pinion {

/// Of a document that is read from a file or written to one.
inline constexpr std::size_t mostSavedNodes = 100'000;

}  // namespace pinion
