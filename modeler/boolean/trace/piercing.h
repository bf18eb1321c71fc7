#pragma once

#include <optional>

#include "modeler/boolean/search/search.h"
#include "modeler/boolean/trace/piercing_vertex.h"
#include "modeler/core/context.h"

namespace pinion {

/// The geometric part of BIN: opposition, enclosure and fission for each pair of faces that the search finds. Surface
/// edges have the earlier operand's enclosed part on their left. The operands stay as they are. There is no answer if
/// entities come within the search's margin of coinciding, other than as `leeway` allows.
std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Leeway& leeway, const Context& context);

}  // namespace pinion
