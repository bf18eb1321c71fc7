#include "modeler/boolean/terms/rule.h"

namespace pinion {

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
    const auto changeOf = [&](Index operand) {
        return valueAt(winding, operand) + (operand == raised ? 1 : 0) + (operand == alsoRaised ? 1 : 0);
    };
    if (kind_ == Kind::Positive) {
        return farAway_[0] + changeOf(0) > 0 ? 1 : 0;
    }
    const auto forEachChange = [&](const auto& visit) {
        for (const auto [operand, change] : winding) {
            if (operand != raised && operand != alsoRaised) {
                visit(operand, change);
            }
        }
        for (const Index operand : {raised, alsoRaised}) {
            if (operand != noIndex) {
                visit(operand, changeOf(operand));
            }
        }
    };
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
