#include "modeler/boolean/trace/distant_rings.h"

#include <algorithm>
#include <utility>

#include "modeler/boolean/patch/carry.h"
#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/orient2d.h"

namespace pinion {
namespace {

constexpr Index fewestRingsToSpare = 4;

BoxTree reachesOfNeighbors(const Search& search, Index operand) {
    std::vector<BoxTree::Item> reaches;
    for (const Index neighbor : search.neighborsOf(operand)) {
        reaches.push_back({search.reachOfNeighbor(operand, neighbor), neighbor});
    }
    return BoxTree(std::move(reaches));
}

bool isOutOfReach(const Body& body, LoopId ring, const BoxTree& reaches) {
    Box box;
    for (const Corner corner : body.corners(ring)) {
        box.add(body.position(corner));
    }
    bool reached = false;
    reaches.forEach([&](const Box& reach) { return !reached && box.overlaps(reach); }, [&](Index) { reached = true; });
    return !reached;
}

/// By loop of `base`. A ring that shares a vertex with a traced loop is traced too, since that vertex is rebuilt.
std::vector<bool> findDistantRings(const Patchwork& work, const Search& search, Index base) {
    const Body& body = work.body(base);
    const BoxTree reaches = reachesOfNeighbors(search, base);
    std::vector<bool> isDistant(body.records().loops.slots());
    std::vector<LoopId> traced;
    bool foundAny = false;
    for (const auto [operand, face] : work.dirtyFaces()) {
        if (operand != base) {
            continue;
        }
        for (const LoopId loop : body.loops(face)) {
            if (loop != body.outerLoop(face) && body.corner(loop).hasEdge() && isOutOfReach(body, loop, reaches)) {
                isDistant[loop.index] = true;
                foundAny = true;
            } else {
                traced.push_back(loop);
            }
        }
    }
    for (std::size_t next = 0; foundAny && next < traced.size(); ++next) {
        for (const Corner start : body.corners(traced[next])) {
            for (const Corner corner : body.fanFrom(start)) {
                if (const LoopId loop = body.loop(corner); isDistant[loop.index]) {
                    isDistant[loop.index] = false;
                    traced.push_back(loop);
                }
            }
        }
    }
    return isDistant;
}

/// A region of a patch, laid out to be asked about many points.
class RegionInPlane {
public:
    RegionInPlane(const Patch& patch, const Patch::Region& region, std::span<const Vec3> points)
        : view_(region.surface.plane.normal) {
        for (const Index loop : region.loops()) {
            Vec2 from = view_(points[patch.loops[loop].back()]);
            for (const Index point : patch.loops[loop]) {
                const Vec2 to = view_(points[point]);
                sides_.push_back({std::exchange(from, to), to});
                bounds_.add(Vec3(to, 0));
            }
        }
    }

    bool encloses(const Vec3& position) const {
        const Vec2 point = view_(position);
        const auto passesOnTheRight = [&point](const std::array<Vec2, 2>& side) {
            const auto& [from, to] = side;
            return (from.y > point.y) != (to.y > point.y) && (orient2d(from, to, point) > 0) == (to.y > from.y);
        };
        return bounds_.contains({Vec3(point, 0), Vec3(point, 0)}) &&
               std::ranges::count_if(sides_, passesOnTheRight) % 2 == 1;
    }

private:
    View view_;
    Box bounds_;
    std::vector<std::array<Vec2, 2>> sides_;
};

}  // namespace

DistantRings::DistantRings(Patchwork& work, const Search& search, const Rule& rule) {
    const auto operands = std::views::iota(Index{0}, work.operandCount());
    if (std::ranges::none_of(operands, [&](Index k) { return work.body(k).ringCount() >= fewestRingsToSpare; })) {
        return;
    }
    for (const Index operand : operands) {
        work.setDistantFate(operand, fateOfCount(rule.countOfFace({}, operand)));
    }
    const Index base = chooseBase(work);
    if (base == noIndex || work.body(base).ringCount() < fewestRingsToSpare || needsRenumbering(work.body(base))) {
        return;
    }
    const std::vector<bool> isDistant = findDistantRings(work, search, base);
    for (const auto [operand, face] : work.dirtyFaces()) {
        if (operand == base) {
            for (const LoopId loop : work.body(base).loops(face)) {
                if (isDistant[loop.index]) {
                    rings_.push(loop);
                    work.keepRing(base, loop);
                }
            }
        }
        rings_.endRow();
    }
}

bool DistantRings::shareOut(const Patchwork& work, Index dirty, Patch& patch, Index firstRegion) {
    std::span<LoopId> left = rings_.empty() ? std::span<LoopId>() : rings_[dirty];
    for (Index k = firstRegion; k < patch.regions.size() && !left.empty(); ++k) {
        std::size_t count = left.size();
        if (k + 1 < patch.regions.size()) {
            const Body& body = work.body(work.dirtyFaces()[dirty].operand);
            const RegionInPlane region(patch, patch.regions[k], work.points());
            const auto liesWithin = [&](LoopId ring) { return region.encloses(body.position(body.corner(ring))); };
            count -= std::ranges::partition(left, liesWithin).size();
        }
        patch.regions[k].keptRings = left.first(count);
        left = left.subspan(count);
    }
    return left.empty();
}

}  // namespace pinion
