#pragma once

#include "app/operations/value.h"
#include "modeler/analysis/interference.h"

namespace pinion {

/// As scripts and `pinion clash --json` report a pair, with its parts given by `a` and `b`.
Value encounterValue(const Encounter& encounter, Value a, Value b);

}  // namespace pinion
