#include "modeler/boolean/patch/patch.h"

#include <algorithm>
#include <array>

#include "modeler/geometry/mesh.h"
#include "modeler/polygons/region.h"

namespace pinion {
namespace {

/// Most faces are one short loop that can be seen whole from its middle, and need no sweep.
bool addStarShapedLoop(std::span<const Segment> boundary, std::span<const Vec3> points, const View& view,
                       Rows<Index>& loops) {
    constexpr std::size_t mostSides = 16;
    if (boundary.size() < 3 || boundary.size() > mostSides) {
        return false;
    }
    std::array<Index, mostSides> loop;
    std::array<Vec2, mostSides> seen;
    Segment side = boundary.front();
    for (const Index k : indicesOf(boundary)) {
        loop[k] = side.from;
        seen[k] = view(points[side.from]);
        const auto following = std::ranges::find(boundary, side.to, &Segment::from);
        if (following == boundary.end() || (following == boundary.begin()) != (k + 1 == boundary.size())) {
            return false;
        }
        side = *following;
    }
    if (!isStarShaped(std::span(seen).first(boundary.size()))) {
        return false;
    }
    loops.addRow(std::span(loop).first(boundary.size()));
    return true;
}

}  // namespace

bool Patch::addRegions(const Surface& surface, std::span<const Segment> boundary, std::span<const Vec3> points,
                       Projection& projection) {
    if (addStarShapedLoop(boundary, points, View(surface.plane.normal), loops)) {
        endRegion(surface);
        return true;
    }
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

void Patch::append(Patch other) {
    if (regions.empty()) {
        *this = std::move(other);
        return;
    }
    const Index offset = loops.size();
    for (const Region& region : other.regions) {
        regions.push_back({region.surface, offset + region.firstLoop, offset + region.endLoop, region.keptRings});
    }
    for (const Index loop : indicesOf(other.loops)) {
        loops.addRow(other.loops[loop]);
    }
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
