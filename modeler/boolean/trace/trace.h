#pragma once

#include <optional>

#include "modeler/boolean/search/search.h"
#include "modeler/boolean/terms/inspection.h"
#include "modeler/boolean/terms/rule.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/context.h"

namespace pinion {

/// Baumgart's own BIN, for two checked operands in general position: piercing vertices, surface loops by MKSURF and
/// NEXTPV, interior edges by ETRACE, and the faces fixed up from both. It is the fast way, and declines whenever
/// entities come close to coinciding or anything is inconsistent.
std::optional<Body> trace(std::span<const Body> operands, const Search& search, const Rule& rule, const Scale& scale,
                          const Context& context);

/// What the same trace records, with all five results. The rule must be that of the operands' plain intersection.
std::optional<Inspection> inspectTrace(std::span<const Body> operands, const Search& search, const Rule& rule,
                                       const Scale& scale, const Context& context);

}  // namespace pinion
