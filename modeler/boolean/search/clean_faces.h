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
/// All other clean faces are as if far away, and are never visited. Nor are those of a block whose box no face of
/// another operand comes near: they share one winding.
class CleanFaces {
public:
    CleanFaces() = default;
    /// Spreads from the faces whose winding is known. A patch that touches none of them takes a ray.
    CleanFaces(const Patchwork& work, const Search& search, std::span<const FaceWinding> known, const Rays& rays);

    void decideFates(Patchwork& work, const Rule& rule, const WindingTable& windings) const;

private:
    struct BlockWinding {
        Index operand;
        Index block;
        Index winding;
    };
    /// Of one operand.
    struct Patches {
        std::vector<Index> windings;
        Rows<FaceId> faces;
    };
    class Flood;

    static Patches patchesOfOneBody(const Patchwork& work, std::span<const FaceWinding> known, const Rays& rays);
    void windFreeBlocks(const Body& body, Index operand, const Rows<Index>& groups, const Rays& rays);

    std::vector<Patches> patches_;
    std::vector<BlockWinding> blocks_;
};

}  // namespace pinion
