#pragma once

#include <vector>

#include "modeler/polygons/winding.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Which places belong to a result, as a function F of the operands' winding numbers there.
///
/// For two or more operands F is linear in each number, and nothing is clamped. That keeps results closed even
/// where rounding has made an operand cross itself a little.
class Rule {
public:
    /// BIN, with EVERT as a flag on each operand and on the result, so that no body is turned inside out.
    static Rule intersection(std::span<const Body> operands, std::vector<bool> everted, bool evertResult);
    static Rule exclusiveOr(std::span<const Body> operands);
    /// Where the winding number of one body is positive.
    static Rule positive(const Body& body);

    bool isIntersection() const { return kind_ == Kind::Intersection; }
    bool resultIsEverted() const { return value({}, noIndex, noIndex) != 0; }
    /// True if the result has no surface far from this operand.
    bool isBoundedBy(Index operand) const { return isIntersection() && factor(operand, 0) == 0; }

    /// How often a piece of an operand's surface counts in the result's, given the winding just in front of it.
    int countOfFace(Winding front, Index operand) const {
        return isIntersection() ? facingOf(operand) * productWithout(front, operand, operand)
                                : value(front, operand, noIndex) - value(front, noIndex, noIndex);
    }
    /// How often a piece of the line where two operands cross counts in the outline of the first one's face.
    int countOfCrossing(Winding front, Index first, Index second) const {
        return isIntersection()
                   ? facingOf(first) * (everted_[second] ? -1 : 1) * productWithout(front, first, second)
                   : value(front, first, second) - value(front, second, noIndex) - countOfFace(front, first);
    }
    /// -1 if the operand's faces come into the result reversed, as those of a subtracted body do.
    int facingOf(Index operand) const { return isIntersection() && everted_[operand] != evertResult_ ? -1 : 1; }

private:
    enum class Kind : std::uint8_t { Intersection, ExclusiveOr, Positive };

    Rule(Kind kind, std::span<const Body> operands);

    int factor(Index operand, int change) const {
        const int number = farAway_[operand] + change;
        return everted_[operand] ? 1 - number : number;
    }
    /// Of the factors of all other operands, which is the slope of an intersection's F in the numbers of these.
    int productWithout(Winding winding, Index first, Index second) const;
    /// F, with the numbers of up to two operands raised by one. An intersection takes none raised.
    int value(Winding winding, Index raised, Index alsoRaised) const;

    Kind kind_;
    std::vector<int> farAway_;
    std::vector<bool> everted_;
    bool evertResult_ = false;
    int zeroFactorsFarAway_ = 0;
    int signFarAway_ = 1;
};

}  // namespace pinion
