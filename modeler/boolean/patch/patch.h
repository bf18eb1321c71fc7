#pragma once

#include "modeler/core/rows.h"
#include "modeler/geometry/color.h"
#include "modeler/geometry/plane.h"
#include "modeler/polygons/chain.h"
#include "modeler/polygons/projection.h"
#include "modeler/topology/ids.h"

namespace pinion {

/// What a face hands on to its fragments.
struct Surface {
    FittedPlane plane{};
    Color color{};
    bool merges = false;  ///< Whether it may become one with coplanar faces while it is being settled.

    Surface flipped() const { return {plane.flipped(), color, merges}; }
};

/// New faces, as loops of numbered points.
struct Patch {
    struct Region {
        Surface surface;
        Index firstLoop = 0;
        Index endLoop = 0;
        std::span<const LoopId> keptRings{};  ///< Rings of the result's base that it takes over as they are.

        auto loops() const { return std::views::iota(firstLoop, endLoop); }
    };

    std::vector<Region> regions;
    Rows<Index> loops;

    /// Makes a region of the loops added since the last one.
    void endRegion(const Surface& surface) {
        regions.push_back({surface, regions.empty() ? 0 : regions.back().endLoop, loops.size()});
    }

    /// Adds the regions on the left of `boundary`. Adds nothing, and returns false, if it is tangled.
    bool addRegions(const Surface& surface, std::span<const Segment> boundary, std::span<const Vec3> points,
                    Projection& projection);

    void append(Patch other);

    Chain boundaryOf(const Region& region) const;
    double areaOf(const Region& region, std::span<const Vec3> points) const;
    /// The region that each item of `loops` belongs to.
    std::vector<Index> regionOfEachSide() const;
};

}  // namespace pinion
