#pragma once

#include "modeler/boolean/search/ray.h"
#include "modeler/boolean/terms/rule.h"

namespace pinion {

/// A clean face, and the winding just in front of it.
struct FaceWinding {
    FaceRef face;
    Index winding = WindingTable::farAway;
};

/// The clean faces that are near enough to another operand to be inside it, in connected patches of one winding.
/// All other clean faces are as if far away, and are never visited.
class CleanFaces {
public:
    CleanFaces() = default;
    /// Spreads from the faces whose winding is known. A patch that touches none of them takes a ray.
    CleanFaces(const Patchwork& work, const Search& search, std::span<const FaceWinding> known, const Rays& rays);

    void decideFates(Patchwork& work, const Rule& rule, const WindingTable& windings) const;

private:
    void spread(const Patchwork& work, FaceWinding seed);

    std::vector<std::vector<bool>> undecided_;  // By operand and face.
    std::vector<FaceWinding> seeds_;
    Rows<FaceId> patches_;  // By seed.
};

}  // namespace pinion
