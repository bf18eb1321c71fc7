#include "modeler/boolean/patch/patch.h"

#include "modeler/geometry/mesh.h"
#include "modeler/polygons/region.h"

namespace pinion {

bool Patch::addRegions(const Surface& surface, std::span<const Segment> boundary, std::span<const Vec3> points,
                       Projection& projection) {
    projection.project(boundary, points, surface.plane.normal);
    const std::optional<RegionLoops> traced = traceRegions(projection.points(), projection.segments());
    if (!traced) {
        return false;
    }
    for (const Index loop : indicesOf(traced->loops)) {
        for (const Index point : traced->loops[loop]) {
            loops.push(projection.original(point));
        }
        loops.endRow();
        if (loop + 1 == traced->loops.size() || !traced->isRing[loop + 1]) {
            endRegion(surface);
        }
    }
    return true;
}

Chain Patch::boundaryOf(const Region& region) const {
    Chain chain;
    for (const Index loop : region.loops()) {
        chain.addLoop(loops[loop]);
    }
    chain.normalize();
    return chain;
}

double Patch::areaOf(const Region& region, std::span<const Vec3> points) const {
    Vec3 area(0);
    for (const Index loop : region.loops()) {
        area += areaVectorOf(loops[loop], points);
    }
    return glm::length(area);
}

std::vector<Index> Patch::regionOfEachSide() const {
    std::vector<Index> owners;
    owners.reserve(loops.items().size());
    for (const Index region : indicesOf(regions)) {
        owners.resize(loops.start(regions[region].endLoop), region);
    }
    return owners;
}

}  // namespace pinion
