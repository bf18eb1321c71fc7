#pragma once

#include <array>
#include <string>
#include <string_view>

#include "modeler/geometry/vector.h"

namespace pinion {

/// What lengths are shown and typed in. They are always kept in millimetres.
struct Unit {
    std::string_view symbol = "mm";
    std::string_view name = "Millimetres";
    double millimeters = 1;

    bool operator==(const Unit&) const = default;
};

inline constexpr std::array units{Unit{}, Unit{"cm", "Centimetres", 10}, Unit{"m", "Metres", 1000},
                                  Unit{"in", "Inches", 25.4}};

/// Throws Error, listing the symbols, if there is none.
Unit unitWithSymbol(std::string_view symbol);

/// For reading, as in "18,328.889": thousands are grouped, and there are three decimals at most or else four digits.
std::string numberText(double number);
/// As in "12.5 mm". A `power` of 2 makes it an area, and 3 a volume.
std::string lengthText(double millimeters, const Unit& unit, int power = 1);
/// As in "12.5, 0, 3 mm".
std::string pointText(const Vec3& millimeters, const Unit& unit);

}  // namespace pinion
