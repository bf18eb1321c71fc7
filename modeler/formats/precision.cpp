#include "modeler/formats/precision.h"

#include "modeler/geometry/tolerance.h"

namespace pinion {
namespace {

/// Programs round to between this many digits, printf's default, and that many, which tell all floats apart.
constexpr int fewestRoundedDigits = 6;
constexpr int mostRoundedDigits = 9;

/// One or two long values, such as 10.0001, were more likely typed than rounded.
constexpr std::size_t fewestRoundedValues = 4;

/// From the first digit that is not zero to the last.
int significantDigits(std::string_view spelling) {
    int seen = 0;
    int significant = 0;
    for (const char c : spelling) {
        if (c == 'e' || c == 'E') {
            break;
        }
        if (c >= '1' && c <= '9') {
            significant = ++seen;
        } else if (c == '0' && seen > 0) {
            ++seen;
        }
    }
    return significant;
}

/// The float that is `value` to nine digits, or `value` if there is none.
double floatPrintedAs(double value) {
    const double nearest = std::abs(value) <= coordinateLimit ? static_cast<float>(value) : value;
    return std::abs(nearest - value) <= 5e-9 * std::abs(value) ? nearest : value;
}

}  // namespace

void PrecisionGauge::add(double value) {
    constexpr double gridSteps = 256;
    largest_ = std::max(largest_, std::abs(value));
    allOnGrid_ = allOnGrid_ && std::trunc(value * gridSteps) == value * gridSteps;
    allFloats_ = allFloats_ && largest_ <= coordinateLimit && static_cast<float>(value) == value;
}

void PrecisionGauge::add(double value, std::string_view spelling) {
    if (value == 0 || mostDigits_ > mostRoundedDigits) {
        add(value);
        return;
    }
    ++nonZero_;
    const int digits = significantDigits(spelling);
    const bool mayBeFloat = numbers_ == Numbers::Floats && digits > fewestRoundedDigits && digits <= mostRoundedDigits;
    add(mayBeFloat ? floatPrintedAs(value) : value);
    if (digits >= fewestRoundedDigits) {
        ++long_;
        if (longSamples_.size() < fewestRoundedValues) {
            longSamples_.insert(std::abs(value));
        }
    }
    if (std::pair(digits, std::abs(value)) > std::pair(mostDigits_, largestOfMostDigits_)) {
        mostDigits_ = digits;
        largestOfMostDigits_ = std::abs(value);
    }
}

void PrecisionGauge::add(const PrecisionGauge& other) {
    largest_ = std::max(largest_, other.largest_);
    allOnGrid_ = allOnGrid_ && other.allOnGrid_;
    allFloats_ = allFloats_ && other.allFloats_;
}

bool PrecisionGauge::seemsRoundedToDigits() const {
    return mostDigits_ <= mostRoundedDigits && longSamples_.size() == fewestRoundedValues && 10 * long_ >= nonZero_;
}

double PrecisionGauge::precision() const {
    if (allOnGrid_) {
        return 0;
    }
    const double ofFloats = singleTolerance * reachOf({Vec3(0), Vec3(largest_)});
    if (allFloats_) {
        return ofFloats;
    }
    if (!seemsRoundedToDigits()) {
        return 0;
    }
    // Two roundings of one point can differ by a last digit along each axis.
    const double lastDigit = std::pow(10.0, std::floor(std::log10(largestOfMostDigits_)) + 1 - mostDigits_);
    return std::max(2 * lastDigit, numbers_ == Numbers::Floats ? ofFloats : 0);
}

}  // namespace pinion
