#pragma once

#include "modeler/boolean/terms/rule.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/context.h"

namespace pinion {

/// The bodies, with those that are not checked repaired. Throws Error if there are none.
std::vector<Body> solidsOf(std::span<const Body> bodies, const Context& context);

/// The scale of the operand that bounds the result: the smallest that does, or else the largest of all. Otherwise a
/// huge cutter would erase a small part.
Scale scaleOf(std::span<const Body> operands, const Rule& rule);

/// Warns if the tolerance is no longer fine against an operand, as when that is very far from the origin.
void warnOfCoarseness(std::span<const Body> operands, const Scale& scale, const Context& context);

}  // namespace pinion
