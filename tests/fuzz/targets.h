#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion::test {

/// A parser under libFuzzer. To add one, give it a row in `fuzzTargets`.
struct FuzzTarget {
    std::string_view name;
    /// Sound inputs to start from.
    std::vector<std::string> (*samples)();
    /// May throw Error for bad input. Any other exception is a finding, as are a crash, a leak and slowness.
    void (*parse)(std::string_view bytes);
};

std::span<const FuzzTarget> fuzzTargets();

/// Small bodies with rings, colours, several shells and awkward numbers among them.
std::vector<Body> fuzzBodies();

/// Throws what counts as a finding.
void requireOfParser(bool holds, const char* what);

}  // namespace pinion::test
