#pragma once

#include <optional>

#include "modeler/boolean/search/search.h"
#include "modeler/boolean/terms/inspection.h"
#include "modeler/boolean/terms/rule.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/context.h"

namespace pinion {

/// Baumgart's own BIN, for checked operands that meet two at a time, in general position but for a Leeway: piercing
/// vertices, surface loops by MKSURF and NEXTPV, interior edges by ETRACE, and the faces fixed up from both. It is the
/// fast way, and declines whenever entities come close to coinciding or anything is inconsistent.
std::optional<Body> trace(std::span<const Body> operands, const Search& search, const Rule& rule, const Scale& scale,
                          const Context& context);

/// What the same trace records of two operands, with all five results and so without leeway. The rule must be that of
/// their plain intersection.
std::optional<Inspection> inspectTrace(std::span<const Body> operands, const Search& search, const Rule& rule,
                                       const Scale& scale, const Context& context);

}  // namespace pinion
