#pragma once

#include <array>
#include <charconv>
#include <span>
#include <string>
#include <string_view>

#include "modeler/formats/precision.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// Appends the shortest spelling that reads back exactly, and returns it.
template <class Number>
std::string_view appendNumber(std::string& text, Number number) {
    std::array<char, 32> digits{};
    const std::size_t start = text.size();
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    return std::string_view(text).substr(start);
}

/// Appends each point's coordinates between the four `pieces`. `gauge` is shown them as a reader's would be.
inline void appendPoints(std::string& text, std::span<const Vec3> points, const std::array<std::string_view, 4>& pieces,
                         PrecisionGauge& gauge) {
    for (const Vec3& point : points) {
        for (int axis = 0; axis < 3; ++axis) {
            text += pieces[axis];
            gauge.add(point[axis], appendNumber(text, point[axis]));
        }
        text += pieces.back();
    }
}

}  // namespace pinion
