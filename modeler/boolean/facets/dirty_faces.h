#pragma once

#include "modeler/boolean/search/predicates.h"
#include "modeler/boolean/search/search.h"
#include "modeler/core/context.h"

namespace pinion {

/// Two triangles that touch or nearly, each by its face and its place among that face's triangles.
struct TrianglePair {
    std::array<FaceRef, 2> faces;
    std::array<Index, 2> parts;
    bool mayCross = true;  ///< False for neighbours that only fold back.
};

/// In the batches in which threads found them: they are too many to be worth joining.
using TrianglePairs = std::vector<std::vector<TrianglePair>>;

/// Stage 1. Makes every face dirty that another comes near, whether or not they cross: that is how gaps are found.
/// Within one body, neighbours count only if they cross or fold back on each other. The order of the pairs is the
/// search's, and nothing may depend on it.
TrianglePairs findDirtyFaces(Patchwork& work, const Search& search, const Nudges& nudges, const Context& context);

}  // namespace pinion
