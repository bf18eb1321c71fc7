#pragma once

#include <string_view>

#include "app/operations/value.h"

namespace pinion {

inline constexpr std::size_t largestCsgBytes = std::size_t{64} << 20U;

/// A call such as `cube(size = [1, 2, 3]);` in the text that OpenSCAD exports.
struct CsgCall {
    std::string name{};
    std::size_t line = 0;
    Value::Record arguments{};  ///< One that was given by its place has an empty name.
    std::vector<CsgCall> children{};

    /// Each gives `usual` for an argument that is absent or `undef`, and throws Error for one of another type.
    double number(std::string_view argument, double usual) const;
    bool flag(std::string_view argument) const;
    std::string text(std::string_view argument) const;
    /// One number stands for all. Those that are missing at the end are `usual`.
    Vec3 vector(std::string_view argument, double usual) const;
    const Value::List& list(std::string_view argument) const;

    /// The sides of a whole circle, by `$fn`, or else by `$fa` and `$fs`.
    double sides(double radius) const;
};

/// The whole text as one group, without the subtrees that are marked `%` or `*`. Throws LineError.
CsgCall parseCsg(std::string_view bytes);

}  // namespace pinion
