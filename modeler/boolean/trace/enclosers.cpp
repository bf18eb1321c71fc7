#include "modeler/boolean/trace/enclosers.h"

#include <algorithm>

#include "modeler/core/sort.h"

namespace pinion {

Index encloserOf(Index operand, const Search& search) {
    const std::span<const Index> neighbors = search.neighborsOf(operand);
    const Index anyOther = operand == 0 ? 1 : 0;
    return neighbors.empty() ? anyOther : neighbors.front();
}

int countWithin(Index other, Index operand, std::span<const Body> operands, const Rule& rule) {
    const WindingEntry entry{other, 1};
    return rule.countOfFace({&entry, operands[other].everted() ? 0U : 1U}, operand);
}

bool meetOnlyInPairs(std::span<const Body> operands, const Search& search, const Rule& rule) {
    const auto isPlainAt = [&](Index operand, Index neighbor) {
        bool hasThird = false;
        forEachCommon(search.neighborsOf(operand), search.neighborsOf(neighbor), std::identity(),
                      [&](Index, Index) { hasThird = true; });
        return !hasThird && countWithin(neighbor, operand, operands, rule) ==
                                countWithin(encloserOf(operand, search), operand, operands, rule);
    };
    return operands.size() == 2 || std::ranges::all_of(indicesOf(operands), [&](Index operand) {
               return !operands[operand].everted() &&
                      std::ranges::all_of(search.neighborsOf(operand),
                                          [&](Index neighbor) { return isPlainAt(operand, neighbor); });
           });
}

}  // namespace pinion
