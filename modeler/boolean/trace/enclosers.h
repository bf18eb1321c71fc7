#pragma once

#include <span>

#include "modeler/boolean/search/search.h"
#include "modeler/boolean/terms/rule.h"

/// How the trace treats many operands as if each had only one other.
namespace pinion {

/// One of the operands that may enclose part of this one, which stands for them all. Without a neighbour any serves:
/// the other of two, which may be everted, or else one that encloses nothing of it.
Index encloserOf(Index operand, const Search& search);

/// How often an operand's surface counts in the result where `other` encloses it.
int countWithin(Index other, Index operand, std::span<const Body> operands, const Rule& rule);

/// True if no three operands meet, and it makes no difference which of its neighbours encloses a part of one. Each
/// surface then has only an inside and an outside, as with two operands.
bool meetOnlyInPairs(std::span<const Body> operands, const Search& search, const Rule& rule);

}  // namespace pinion
