#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "app/document/unit.h"

namespace pinion {

enum class Dimension : std::uint8_t { Plain, Length, Angle };

/// Reads what a user typed: one value, or several parted by commas, semicolons or spaces. A value is a sum such as
/// `25.4/2`, `1/2in` or `30deg`. Lengths without a unit are in `unit`, and come back in millimetres; angles come back
/// in degrees. One comma between digits is a decimal mark. Throws Error, quoting the text and naming the cause.
std::vector<double> readValues(std::string_view text, Dimension dimension, const Unit& unit = {});

/// The same for exactly one value.
double readValue(std::string_view text, Dimension dimension, const Unit& unit = {});

}  // namespace pinion
