#pragma once

#include <span>

#include "app/operations/operation.h"

namespace pinion {

/// What an argument of the kind Outline encloses. A place counts if the loops wind round it at all.
Shape shapeIn(const Value& outline, const Context& context);

/// Operations of the registry again, under the same ids, for outlines instead of bodies.
std::span<const Operation> outlineOverloads();

/// The overload if the first of the values that were `passed` is an outline, and otherwise `operation`.
const Operation& overloadFor(const Operation& operation, const Value& passed);

}  // namespace pinion
