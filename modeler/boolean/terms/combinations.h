#pragma once

#include "modeler/boolean/terms/rule.h"

namespace pinion {

/// Franklin's five, of two bodies.
struct Combinations {
    Body either{};
    Body both{};
    Body aMinusB{};
    Body bMinusA{};
    Body exclusive{};

    /// Asks `resultOf` for the body of each one's rule.
    template <class ResultOf>
    static Combinations of(std::span<const Body> operands, const ResultOf& resultOf) {
        return {resultOf(Rule::intersection(operands, {true, true}, true)),
                resultOf(Rule::intersection(operands, {false, false}, false)),
                resultOf(Rule::intersection(operands, {false, true}, false)),
                resultOf(Rule::intersection(operands, {true, false}, false)), resultOf(Rule::exclusiveOr(operands))};
    }
};

}  // namespace pinion
