#include "modeler/boolean/terms/rule.h"

#include <cassert>

namespace pinion {
namespace {

/// Visits each operand whose number may differ from its value far away once, with that difference.
template <class Visit>
void forEachRaisedEntry(Winding winding, Index raised, Index alsoRaised, const Visit& visit) {
    for (const auto [operand, change] : winding) {
        if (operand != raised && operand != alsoRaised) {
            visit(operand, change);
        }
    }
    if (raised != noIndex) {
        visit(raised, valueAt(winding, raised) + (raised == alsoRaised ? 2 : 1));
    }
    if (alsoRaised != noIndex && alsoRaised != raised) {
        visit(alsoRaised, valueAt(winding, alsoRaised) + 1);
    }
}

}  // namespace

Rule::Rule(Kind kind, std::span<const Body> operands) : kind_(kind) {
    farAway_.reserve(operands.size());
    for (const Body& operand : operands) {
        farAway_.push_back(operand.everted() ? 1 : 0);
        signFarAway_ *= operand.everted() ? -1 : 1;
    }
}

Rule Rule::intersection(std::span<const Body> operands, std::vector<bool> everted, bool evertResult) {
    Rule rule(Kind::Intersection, operands);
    rule.everted_ = std::move(everted);
    rule.evertResult_ = evertResult;
    for (const Index operand : indicesOf(operands)) {
        rule.zeroFactorsFarAway_ += rule.isBoundedBy(operand) ? 1 : 0;
    }
    return rule;
}

Rule Rule::exclusiveOr(std::span<const Body> operands) {
    return {Kind::ExclusiveOr, operands};
}

Rule Rule::positive(const Body& body) {
    return {Kind::Positive, {&body, 1}};
}

int Rule::productWithout(Winding winding, Index first, Index second) const {
    const auto zerosOf = [&](Index operand) { return operand != noIndex && isBoundedBy(operand) ? 1 : 0; };
    // The factor of an operand that has no change is 1 or 0, as it is far away.
    int zeroFactors = zeroFactorsFarAway_ - zerosOf(first) - (second == first ? 0 : zerosOf(second));
    int product = 1;
    for (const auto [operand, change] : winding) {
        if (operand != first && operand != second) {
            product *= factor(operand, change);
            zeroFactors -= zerosOf(operand);
        }
    }
    return zeroFactors > 0 ? 0 : product;
}

int Rule::value(Winding winding, Index raised, Index alsoRaised) const {
    const auto forEachChange = [&](const auto& visit) { forEachRaisedEntry(winding, raised, alsoRaised, visit); };
    if (kind_ == Kind::Positive) {
        int number = farAway_[0];
        forEachChange([&](Index, int change) { number += change; });
        return number > 0 ? 1 : 0;
    }
    if (kind_ == Kind::ExclusiveOr) {
        // 1 - 2F is the product of 1 - 2w over all operands.
        int sign = signFarAway_;
        forEachChange(
            [&](Index operand, int change) { sign *= farAway_[operand] == 0 ? 1 - (2 * change) : 1 + (2 * change); });
        return (1 - sign) / 2;
    }
    assert(raised == noIndex && alsoRaised == noIndex);
    const int product = productWithout(winding, noIndex, noIndex);
    return evertResult_ ? 1 - product : product;
}

}  // namespace pinion
