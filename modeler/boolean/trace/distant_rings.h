#pragma once

#include "modeler/boolean/search/search.h"

namespace pinion {

/// The rings of pierced faces that no other operand comes near. In the result's base they stay in place, untraced, so
/// that one more hole in a perforated plate costs little more than the first.
class DistantRings {
public:
    DistantRings() = default;
    /// Finds them among the dirty faces, and tells `work` to keep them.
    DistantRings(Patchwork& work, const Search& search, const Rule& rule);

    /// Hands the rings of a dirty face to the regions that replace it, which are those of `patch` from `firstRegion`
    /// on. False if one lies in none. Different faces may be served at once.
    bool shareOut(const Patchwork& work, Index dirty, Patch& patch, Index firstRegion);

private:
    Rows<LoopId> rings_;  // By dirty face, or no rows at all.
};

}  // namespace pinion
