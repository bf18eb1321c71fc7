#pragma once

#include "modeler/boolean/search/predicates.h"
#include "modeler/boolean/search/search.h"

namespace pinion {

/// Two triangles that may cross, each by its face and its place among that face's triangles.
struct TrianglePair {
    std::array<FaceRef, 2> faces;
    std::array<Index, 2> parts;

    auto operator<=>(const TrianglePair&) const = default;
};

/// Stage 1. Makes every face dirty that another comes near, whether or not they cross: that is how gaps are found.
/// Within one body, neighbours count only if they cross or fold back on each other.
std::vector<TrianglePair> findDirtyFaces(Patchwork& work, const Search& search, const Nudges& nudges,
                                         const Context& context);

}  // namespace pinion
