#include "modeler/boolean/terms/rule.h"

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

int Rule::factor(Index operand, int change) const {
    const int number = farAway_[operand] + change;
    return everted_[operand] ? 1 - number : number;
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
    // The factor of an operand that has no change is 1 or 0, as it is far away.
    int product = 1;
    int zeroFactors = zeroFactorsFarAway_;
    forEachChange([&](Index operand, int change) {
        product *= factor(operand, change);
        zeroFactors -= isBoundedBy(operand) ? 1 : 0;
    });
    product = zeroFactors > 0 ? 0 : product;
    return evertResult_ ? 1 - product : product;
}

}  // namespace pinion
