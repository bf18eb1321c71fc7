#include "modeler/analysis/section.h"

#include <algorithm>
#include <numeric>

#include "modeler/boolean/cut.h"
#include "modeler/core/chunks.h"
#include "modeler/geometry/view.h"
#include "modeler/polygons/chain.h"
#include "modeler/polygons/region.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// What some faces add to a section: volumes, and stretches of the cut line.
struct SectionShare {
    double sixBehind = 0;
    double sixInFront = 0;
    std::vector<Vec3> ends;  // Two for each stretch.
    std::vector<int> counts;

    void add(const SectionShare& other) {
        sixBehind += other.sixBehind;
        sixInFront += other.sixInFront;
        ends.insert(ends.end(), other.ends.begin(), other.ends.end());
        counts.insert(counts.end(), other.counts.begin(), other.counts.end());
    }
};

/// Follows the faces that a plane may meet. A vertex within the tolerance of it counts as in front.
/// Volumes are sums of cones to an apex in the plane, to which the caps add nothing.
class SectionTracer {
public:
    SectionTracer(const Body& body, const Plane& plane, const Vec3& apex, double tolerance)
        : body_(body), plane_(plane), apex_(apex), tolerance_(tolerance) {}

    void addFace(FaceId face) {
        sides_.clear();
        Index behind = 0;
        for (const LoopId loop : body_.loops(face)) {
            const Index first = sizeOf(sides_);
            for (const Corner corner : body_.corners(loop)) {
                const Vec3 position = body_.position(corner);
                const double height = plane_.height(position);
                behind += height < -tolerance_ ? 1 : 0;
                sides_.push_back({position, height, sizeOf(sides_) + 1});
            }
            sides_.back().next = first;
        }
        if (behind == 0 || behind == sides_.size()) {
            for (const FaceSide& side : sides_) {
                addCone(behind > 0, sides_.front().start, side.start, sides_[side.next].start);
            }
        } else {
            addCrossedFace();
        }
    }

    void addSixVolumes(bool behind, double sixVolumes) {
        (behind ? share_.sixBehind : share_.sixInFront) += sixVolumes;
    }

    SectionShare finish() && { return std::move(share_); }

private:
    struct FaceSide {
        Vec3 start;
        double height;
        Index next;
    };
    /// A place on a face's cut line, and by how much the cap's edges that run along it go up there.
    struct LineStop {
        Vec3 position;
        int change;
    };

    bool isBehind(const FaceSide& side) const { return side.height < -tolerance_; }

    /// The same from both faces of the edge, bit for bit.
    Vec3 crossingOf(const FaceSide& from, const FaceSide& to) const {
        const auto& [low, high] = isBehind(from) ? std::tie(from, to) : std::tie(to, from);
        return high.height <= tolerance_ ? high.start : plane_.crossing(low.start, high.start);
    }

    void addCone(bool behind, const Vec3& a, const Vec3& b, const Vec3& c) {
        addSixVolumes(behind, glm::dot(a - apex_, glm::cross(b - a, c - a)));
    }

    void addCrossedFace() {
        stops_.clear();
        for (const FaceSide& side : sides_) {
            if (const FaceSide& next = sides_[side.next]; isBehind(side) != isBehind(next)) {
                stops_.push_back({crossingOf(side, next), isBehind(side) ? -1 : 1});
            }
        }
        if (stops_.empty()) {
            return;  // Only a face that is not planar can have whole loops on either side.
        }
        // Fanned from a point of the cut line, the pieces' new edges add nothing.
        const Vec3 hub = stops_.front().position;
        for (const FaceSide& side : sides_) {
            const FaceSide& next = sides_[side.next];
            const Vec3 middle = isBehind(side) == isBehind(next) ? side.start : crossingOf(side, next);
            addCone(isBehind(side), hub, side.start, middle);
            addCone(isBehind(next), hub, middle, next.start);
            // Stopping at each vertex on the line lets edges that lie in the plane cancel exactly.
            if (std::abs(side.height) <= tolerance_) {
                stops_.push_back({side.start, 0});
            }
        }
        addStretches();
    }

    void addStretches() {
        const int axis = largestAxis(boxAround(stops_ | std::views::transform(&LineStop::position)).size());
        std::ranges::sort(stops_, {}, [axis](const LineStop& stop) { return stop.position[axis]; });
        int count = 0;
        for (std::size_t k = 0; k + 1 < stops_.size(); ++k) {
            count += stops_[k].change;
            if (count != 0) {
                share_.ends.insert(share_.ends.end(), {stops_[k].position, stops_[k + 1].position});
                share_.counts.push_back(count);
            }
        }
    }

    const Body& body_;
    Plane plane_;
    Vec3 apex_;
    double tolerance_;
    std::vector<FaceSide> sides_;
    std::vector<LineStop> stops_;
    SectionShare share_;
};

/// False if the loops are tangled, as where shells touch in the middle of an edge.
bool closeLoops(const SectionShare& whole, const Vec3& normal, Section& section) {
    const std::vector<Vec3>& ends = whole.ends;
    const View view(normal);
    std::vector<Index> order(ends.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index end) { return std::pair(view(ends[end]).x, view(ends[end]).y); });
    std::vector<Index> pointOf(ends.size());
    std::vector<Vec2> points;
    std::vector<Vec3> positions;
    for (const Index end : order) {
        if (points.empty() || points.back() != view(ends[end])) {
            points.push_back(view(ends[end]));
            positions.push_back(ends[end]);
        }
        pointOf[end] = sizeOf(points) - 1;
    }
    Chain chain;
    for (const std::size_t stretch : indicesOf(whole.counts)) {
        chain.add({pointOf[2 * stretch], pointOf[(2 * stretch) + 1]}, whole.counts[stretch]);
    }
    chain.normalize();
    const std::optional<RegionLoops> regions = chain.empty() ? RegionLoops{} : traceRegions(points, chain.segments());
    if (!regions) {
        return false;
    }
    for (const Index loop : indicesOf(regions->loops)) {
        for (const Index point : regions->loops[loop]) {
            section.loops.push(positions[point]);
        }
        section.loops.endRow();
    }
    section.isRing = regions->isRing;
    return true;
}

/// The slow way, which settles whatever is too close to tell apart.
void takeLoopsOfCut(const Body& body, const Plane& plane, Section& section, const Context& context) {
    const Body back = cut(body, plane, {context.stop}).below;
    const double nearness = 8 * std::max(toleranceOf(body), back.precision());
    const auto isInPlane = [&](VertexId vertex) { return std::abs(plane.height(back.position(vertex))) <= nearness; };
    for (const FaceId face : back.faces()) {
        if (glm::dot(back.plane(face).normal, plane.normal) > 0 &&
            std::ranges::all_of(back.vertices(face), isInPlane)) {
            for (const LoopId loop : back.loops(face)) {
                for (const Corner corner : back.corners(loop)) {
                    section.loops.push(back.position(corner));
                }
                section.loops.endRow();
                section.isRing.push_back(back.isRing(loop));
            }
        }
    }
}

void measureLoops(Section& section, const Vec3& normal) {
    for (const Index loop : indicesOf(section.loops)) {
        const std::span<const Vec3> points = section.loops[loop];
        Vec3 from = points.back();
        for (const Vec3& to : points) {
            section.area += glm::dot(normal, glm::cross(from - points.front(), to - points.front())) / 2;
            section.perimeter += glm::distance(std::exchange(from, to), to);
        }
    }
}

}  // namespace

Section Section::moved(const Transform& motion) const {
    Section result = *this;
    std::ranges::transform(loops.items(), result.loops.items().begin(), motion);
    return result;
}

Sectioner::Sectioner(Body body)
    : body_(std::move(body)),
      center_(body_.empty() ? Vec3(0) : boundsOf(body_).center()),
      sums_(body_.records().faces.blockCount()) {}

Section Sectioner::at(const Plane& plane, const Context& context) {
    if (body_.everted()) {
        throw Error("An everted body has no section, because it has no end.");
    }
    const Vec3 apex = center_ - plane.normal * plane.height(center_);
    const double tolerance = toleranceOf(body_);
    const auto traceBlocks = [&](Index first, Index end) {
        SectionTracer tracer(body_, plane, apex, tolerance);
        for (Index block = first; block < end; ++block) {
            context.throwIfCancelled();
            const Box bounds = faceTreeOf(body_, block).bounds();
            if (bounds.empty()) {
                continue;
            }
            if (plane.misses(bounds, 2 * tolerance)) {
                const BlockSums& sums = sumsOf(block);
                tracer.addSixVolumes(plane.height(bounds.center()) < 0,
                                     sums.sixVolumes + glm::dot(center_ - apex, sums.twiceArea));
            } else {
                body_.records().faces.forEachIn(block, [&](FaceId face) { tracer.addFace(face); });
            }
        }
        return std::move(tracer).finish();
    };
    constexpr Index blocksPerChunk = 32;
    SectionShare whole;
    for (const SectionShare& chunk : mapChunks(sizeOf(sums_), blocksPerChunk, traceBlocks)) {
        whole.add(chunk);
    }
    Section section{.frontVolume = whole.sixInFront / 6, .backVolume = whole.sixBehind / 6};
    if (!closeLoops(whole, plane.normal, section)) {
        takeLoopsOfCut(body_, plane, section, context);
    }
    measureLoops(section, plane.normal);
    // What is left of a side that has no material is rounding.
    const double nothing = 0x1p-40 * std::abs(section.frontVolume + section.backVolume);
    for (double* volume : {&section.frontVolume, &section.backVolume}) {
        *volume = std::abs(*volume) <= nothing ? 0 : *volume;
    }
    return section;
}

const Sectioner::BlockSums& Sectioner::sumsOf(Index block) {
    std::optional<BlockSums>& kept = sums_[block];
    if (kept) {
        return *kept;
    }
    BlockSums& sums = kept.emplace();
    body_.records().faces.forEachIn(block, [&](FaceId face) {
        const Vec3 hub = body_.position(body_.corner(face));
        Vec3 twiceArea(0);
        for (const Corner corner : body_.corners(face)) {
            twiceArea += glm::cross(body_.position(corner) - hub, body_.position(body_.head(corner)) - hub);
        }
        sums.sixVolumes += glm::dot(hub - center_, twiceArea);
        sums.twiceArea += twiceArea;
    });
    return sums;
}

glm::dmat3 uprightAxes(const Vec3& normal) {
    const Vec3 level = glm::cross(Vec3(0, 0, 1), normal);
    const Vec3 right = level == Vec3(0) ? Vec3(1, 0, 0) : unit(level);
    return {right, glm::cross(normal, right), normal};
}

}  // namespace pinion
