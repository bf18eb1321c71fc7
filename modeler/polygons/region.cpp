#include "modeler/polygons/region.h"

#include <algorithm>
#include <utility>

#include "modeler/geometry/orient2d.h"
#include "modeler/polygons/sweep.h"

namespace pinion {
namespace {

bool comesBefore(const Vec2& a, const Vec2& b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/// What one sweep tells of each segment.
struct Linkage {
    std::vector<Index> order;  // As the sweep met them.
    std::vector<Index> below;
    std::vector<Index> next;
};

/// Each segment that arrives at the stop carries on along its clockwise neighbour.
bool linkAtStop(const Sweep& sweep, std::span<const Segment> segments, std::vector<Index>& next) {
    const std::size_t starts = sweep.starting().size();
    const std::size_t count = starts + sweep.ending().size();
    const auto anticlockwise = [&](std::size_t k) {
        return k < starts ? sweep.starting()[k] : sweep.ending()[count - 1 - k];
    };
    for (std::size_t k = 0; k < count; ++k) {
        if (const Index segment = anticlockwise(k); sweep.forward(segment) != (k < starts)) {
            next[segment] = anticlockwise(k == 0 ? count - 1 : k - 1);
            if (segments[next[segment]].from != segments[segment].to) {
                return false;
            }
        }
    }
    return count % 2 == 0;
}

/// Material lies above each forward segment and below each backward one, so they must alternate.
std::optional<Linkage> linkSegments(Sweep& sweep, std::span<const Segment> segments) {
    Linkage linkage{{}, std::vector<Index>(segments.size()), std::vector<Index>(segments.size())};
    linkage.order.reserve(segments.size());
    while (sweep.advance()) {
        Index below = sweep.below();
        for (const Index segment : sweep.starting()) {
            if (sweep.forward(segment) == (below != noIndex && sweep.forward(below))) {
                return std::nullopt;
            }
            linkage.order.push_back(segment);
            linkage.below[segment] = std::exchange(below, segment);
        }
        if (!linkAtStop(sweep, segments, linkage.next)) {
            return std::nullopt;
        }
    }
    return sweep.tangled() ? std::nullopt : std::optional(std::move(linkage));
}

/// One convex loop needs no sweep.
std::optional<RegionLoops> traceConvexLoop(std::span<const Vec2> points, std::span<const Segment> segments) {
    if (points.empty() || points.size() != segments.size()) {
        return std::nullopt;
    }
    std::vector<Index> next(points.size(), noIndex);
    for (const Segment& segment : segments) {
        next[segment.from] = segment.to;
    }
    RegionLoops regions{{}, {false}};
    regions.loops.reserve(1, points.size());
    std::vector<Vec2> loop;
    loop.reserve(points.size());
    Index point = 0;
    for (; next[point] != noIndex; point = std::exchange(next[point], noIndex)) {
        regions.loops.push(point);
        loop.push_back(points[point]);
    }
    regions.loops.endRow();
    return point == 0 && loop.size() == points.size() && isConvex(loop) ? std::optional(std::move(regions))
                                                                        : std::nullopt;
}

}  // namespace

std::optional<RegionLoops> traceRegions(std::span<const Vec2> points, std::span<const Segment> segments) {
    if (std::optional<RegionLoops> convex = traceConvexLoop(points, segments)) {
        return convex;
    }
    Sweep sweep(points, segments);
    const std::optional<Linkage> linkage = linkSegments(sweep, segments);
    if (!linkage) {
        return std::nullopt;
    }
    // The sweep meets an outer loop at a forward segment, and a ring at a backward one, above a loop of its region.
    std::vector<Index> regionOf(segments.size(), noIndex);
    std::vector<Index> firstSegments;
    Index regionCount = 0;
    for (const Index first : linkage->order) {
        if (regionOf[first] == noIndex) {
            const Index region = sweep.forward(first) ? regionCount++ : regionOf[linkage->below[first]];
            for (Index segment = first; regionOf[segment] == noIndex; segment = linkage->next[segment]) {
                regionOf[segment] = region;
            }
            firstSegments.push_back(first);
        }
    }
    const auto byRegion =
        Rows<Index>::grouped(regionCount, firstSegments, [&](Index first) { return regionOf[first]; });

    RegionLoops regions;
    regions.loops.reserve(firstSegments.size(), segments.size());
    for (const Index first : byRegion.items()) {
        regions.loops.push(segments[first].from);
        for (Index segment = linkage->next[first]; segment != first; segment = linkage->next[segment]) {
            regions.loops.push(segments[segment].from);
        }
        regions.loops.endRow();
        regions.isRing.push_back(!sweep.forward(first));
    }
    return regions;
}

bool boundsRegion(const Rows<Vec2>& loops) {
    std::vector<Segment> segments;
    for (const Index loop : indicesOf(loops)) {
        const Index size = sizeOf(loops[loop]);
        if (size < 3) {
            return false;
        }
        for (Index k = 0; k < size; ++k) {
            segments.push_back({loops.start(loop) + k, loops.start(loop) + ((k + 1) % size)});
        }
    }
    std::vector<Vec2> sorted(loops.items().begin(), loops.items().end());
    std::ranges::sort(sorted, comesBefore);
    return std::ranges::adjacent_find(sorted) == sorted.end() && traceRegions(loops.items(), segments).has_value();
}

bool isStarShaped(std::span<const Vec2> loop) {
    Vec2 middle(0);
    for (const Vec2& corner : loop) {
        middle += corner;
    }
    middle /= static_cast<double>(loop.size());
    int turns = 0;
    Vec2 from = loop.back();
    for (const Vec2& to : loop) {
        if (orient2d(middle, from, to) <= 0) {
            return false;
        }
        turns += static_cast<int>(from.y < middle.y) * static_cast<int>(to.y >= middle.y);
        from = to;
    }
    return turns == 1;
}

bool isConvexCorner(const Vec2& a, const Vec2& b, const Vec2& c) {
    const int turn = orient2d(a, b, c);
    return turn > 0 || (turn == 0 && a != b && b != c && comesBefore(a, b) == comesBefore(b, c));
}

bool isConvex(std::span<const Vec2> loop) {
    if (loop.size() < 3) {
        return false;
    }
    int reversals = 0;
    Vec2 a = loop[loop.size() - 2];
    Vec2 b = loop.back();
    for (const Vec2& c : loop) {
        if (!isConvexCorner(a, b, c)) {
            return false;
        }
        reversals += comesBefore(a, b) != comesBefore(b, c) ? 1 : 0;
        a = std::exchange(b, c);
    }
    return reversals == 2;
}

}  // namespace pinion
