#pragma once

#include <compare>
#include <cstdint>

namespace pinion {

/// A face's colour in sRGB. The default, fully transparent, means that the face has no colour of its own.
struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 0;

    bool isSet() const { return alpha != 0; }
    auto operator<=>(const Color&) const = default;
};

}  // namespace pinion
