#pragma once

#include <cstdint>
#include <set>
#include <string_view>

namespace pinion {

/// Judges from a file's coordinates how finely they were stored, which no mesh format says.
class PrecisionGauge {
public:
    /// What a format says that its numbers are, however they are written.
    enum class Numbers : std::uint8_t { Any, Floats };

    explicit PrecisionGauge(Numbers numbers = Numbers::Any) : numbers_(numbers) {}

    /// A coordinate stored in binary.
    void add(double value);
    /// A coordinate, and the decimal number that it was read from.
    void add(double value, std::string_view spelling);

    /// All that another has been shown in binary.
    void add(const PrecisionGauge& other);

    /// The length below which the coordinates mean nothing, or 0 if they seem exact.
    double precision() const;

private:
    bool seemsRoundedToDigits() const;

    Numbers numbers_;
    double largest_ = 0;
    bool allOnGrid_ = true;
    bool allFloats_ = true;

    std::size_t nonZero_ = 0;
    std::size_t long_ = 0;          ///< How many have as many digits as a program would round to.
    std::set<double> longSamples_;  ///< The first few different magnitudes among those.
    int mostDigits_ = 0;
    double largestOfMostDigits_ = 0;
};

}  // namespace pinion
