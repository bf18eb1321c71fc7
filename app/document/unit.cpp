#include "app/document/unit.h"

#include <QLocale>

#include "modeler/core/error.h"

namespace pinion {
namespace {

std::string spelled(double number, const QLocale& locale) {
    if (std::abs(number) < 1 || std::abs(number) >= 1e12) {
        return locale.toString(number + 0.0, 'g', 4).toStdString();
    }
    return locale.toString(std::round(number * 1000) / 1000, 'f', QLocale::FloatingPointShortest).toStdString();
}

}  // namespace

Unit unitWithSymbol(std::string_view symbol) {
    std::string known;
    for (const Unit& unit : units) {
        if (unit.symbol == symbol) {
            return unit;
        }
        known.append(known.empty() ? "" : ", ").append(unit.symbol);
    }
    throw Error("There is no unit '{:.20}'. The units are {}.", symbol, known);
}

std::string numberText(double number) {
    return spelled(number, QLocale(QLocale::English));
}

std::string lengthText(double millimeters, const Unit& unit, int power) {
    constexpr std::array exponents{"", "²", "³"};
    return fmt::format("{} {}{}", numberText(millimeters / std::pow(unit.millimeters, power)), unit.symbol,
                       exponents.at(power - 1));
}

std::string pointText(const Vec3& millimeters, const Unit& unit) {
    constexpr double rounding = 1e-12;
    const Vec3 point = millimeters / unit.millimeters;
    // Commas part the coordinates, so they cannot group thousands too.
    const auto coordinate = [&](double value) {
        return spelled(std::abs(value) < rounding * largestMagnitude(point) ? 0 : value, QLocale::c());
    };
    return fmt::format("{}, {}, {} {}", coordinate(point.x), coordinate(point.y), coordinate(point.z), unit.symbol);
}

}  // namespace pinion
