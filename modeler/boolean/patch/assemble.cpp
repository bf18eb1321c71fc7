#include "modeler/boolean/patch/assemble.h"

#include <algorithm>

#include "modeler/boolean/patch/carry.h"
#include "modeler/boolean/patch/pairing.h"
#include "modeler/core/chunks.h"
#include "modeler/geometry/morton.h"
#include "modeler/polygons/edge_groups.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Faces that are close in space share a block, which keeps the blocks' boxes small. Their sides are then close in
/// memory too, while they are being joined.
Patch inSpatialOrder(Patch patch, std::span<const Vec3> points) {
    if (patch.regions.size() <= poolBlockSize) {
        return patch;
    }
    std::vector<Vec3> places(patch.regions.size());
    std::ranges::transform(patch.regions, places.begin(),
                           [&](const Patch::Region& region) { return points[patch.loops[region.firstLoop].front()]; });
    Patch ordered;
    ordered.regions.reserve(patch.regions.size());
    ordered.loops.reserve(patch.loops.size(), patch.loops.items().size());
    for (const Index region : mortonOrder(places)) {
        for (const Index loop : patch.regions[region].loops()) {
            ordered.loops.addRow(patch.loops[loop]);
        }
        ordered.endRegion(patch.regions[region].surface);
        ordered.regions.back().keptRings = patch.regions[region].keptRings;
    }
    return ordered;
}

class Assembly {
public:
    Assembly(const Patchwork& work, Patch patch, std::span<const BorderSide> border)
        : work_(&work), patch_(std::move(patch)), border_(border), patchSides_(sizeOf(patch_.loops.items())) {}

    Body build() && {
        constexpr Index manySides = 8192;
        CarriedFaces carried;
        runSideBySide(patchSides_ > manySides, [&] { carried = carryCleanFaces(*work_, border_); }, [this] { pair(); });
        result_ = std::move(carried.body);
        corners_.reserve(patchSides_ + border_.size());
        corners_.resize(patchSides_);
        corners_.insert(corners_.end(), carried.border.begin(), carried.border.end());
        noteBorderVertices(carried.border);
        std::ranges::for_each(patch_.regions, [this](const Patch::Region& region) { writeRegion(region); });
        joinOpenFans();
        separateParallelEdges();
        Records& records = Wiring(result_).records();
        records.checked = true;
        for (Index operand = 0; operand < work_->operandCount(); ++operand) {
            records.checked = records.checked && work_->body(operand).checked();
            records.precision = std::max(records.precision, work_->body(operand).precision());
        }
        return std::move(result_);
    }

private:
    /// The vertex of a side whose fan passes through clean faces, until `joinOpenFans` finds it.
    static constexpr VertexId openFan{noIndex - 1};

    bool isReversed(const BorderSide& side) const { return work_->fate(side.face) == Fate::Reversed; }

    void pair() {
        sides_ = sidesOf(patch_.loops);
        for (const BorderSide& side : border_) {
            sides_.push_back(isReversed(side) ? side.ends.reversed() : side.ends);
        }
        std::vector<Index> regionOf;
        pairing_ = pairSides(sides_, work_->points(), [&](Index side) {
            if (side >= patchSides_) {
                const BorderSide& clean = border_[side - patchSides_];
                return work_->surfaceOf(clean.face).plane.normal * (isReversed(clean) ? -1.0 : 1.0);
            }
            if (regionOf.empty()) {
                regionOf = patch_.regionOfEachSide();
            }
            return patch_.regions[regionOf[side]].surface.plane.normal;
        });
        before_.resize(patchSides_);
        for (const Index loop : indicesOf(patch_.loops)) {
            Index last = patch_.loops.start(loop + 1) - 1;
            for (Index side = patch_.loops.start(loop); side < patch_.loops.start(loop + 1); last = side++) {
                before_[side] = last;
            }
        }
        vertices_.resize(patchSides_);
    }

    /// Each vertex of the border starts one of its sides.
    void noteBorderVertices(std::span<const Corner> borderCorners) {
        unclaimed_ = PagedArray<std::uint8_t>(result_.records().vertices.slots(), 0);
        borderVertices_.reserve(borderCorners.size());
        for (const Corner corner : borderCorners) {
            borderVertices_.push_back(result_.vertex(corner));
            unclaimed_.edit(borderVertices_.back().index) = 1;
        }
        carriedVertices_ = result_.records().vertices.slots();
    }

    void writeRegion(const Patch::Region& region) {
        const Wiring wiring(result_);
        Records& records = wiring.records();
        const FaceId face = records.faces.append({{records.loops.slots()}, region.surface.color, region.surface.plane});
        for (const Index row : region.loops()) {
            const Index first = patch_.loops.start(row);
            const Index end = patch_.loops.start(row + 1);
            for (Index side = first; side < end; ++side) {
                const Corner partner = corners_[pairing_.partners[side]];
                corners_[side] = partner.valid() ? partner.mate() : Corner(records.edges.append({}), Side::P);
            }
            const LoopId next = row + 1 < region.endLoop ? LoopId{records.loops.slots() + 1} : LoopId{};
            const LoopId loop = records.loops.append({face, corners_[first], next});
            for (Index side = first; side < end; ++side) {
                const VertexId vertex = vertexOf(side);
                wiring.side(corners_[side]) = {vertex == openFan ? VertexId{} : vertex, loop, corners_[before_[side]],
                                               corners_[side + 1 == end ? first : side + 1]};
            }
        }
        LoopId last{records.loops.slots() - 1};
        for (const LoopId ring : region.keptRings) {
            records.loops.edit(std::exchange(last, ring)).next = ring;
            records.loops.edit(ring) = {face, result_.corner(ring)};
        }
    }

    /// Each fan of faces gets a vertex of its own.
    VertexId vertexOf(Index side) {
        if (vertices_[side].valid()) {
            return vertices_[side];
        }
        const auto nextInFan = [this](Index from) { return pairing_.partners[before_[from]]; };
        Index reached = side;
        for (; reached < patchSides_ && !vertices_[reached].valid(); reached = nextInFan(reached)) {
            vertices_[reached] = openFan;
        }
        if (reached == side) {
            const VertexId vertex =
                Wiring(result_).records().vertices.append({work_->points()[sides_[side].from], corners_[side]});
            for (; vertices_[reached] == openFan; reached = nextInFan(reached)) {
                vertices_[reached] = vertex;
            }
        }
        return vertices_[side];
    }

    /// The first fan to pass through a clean face keeps that face's vertex.
    void joinOpenFans() {
        const Wiring wiring(result_);
        for (Index side = 0; side < patchSides_; ++side) {
            if (vertices_[side] != openFan || result_.vertex(corners_[side]).valid()) {
                continue;
            }
            fan_.clear();
            std::ranges::copy(result_.fanFrom(corners_[side]), std::back_inserter(fan_));
            const VertexId vertex = claimVertex(side);
            for (const Corner corner : fan_) {
                const VertexId old = result_.vertex(corner);
                if (old != vertex) {
                    wiring.side(corner).vertex = vertex;
                }
                if (old != vertex && old.valid()) {
                    renamed_.push_back(corner);
                }
            }
        }
        for (const VertexId vertex : borderVertices_) {
            if (std::exchange(unclaimed_.edit(vertex.index), 0) != 0) {
                wiring.records().vertices.discard(vertex);
            }
        }
    }

    VertexId claimVertex(Index side) {
        auto& vertices = Wiring(result_).records().vertices;
        for (const Corner corner : fan_) {
            if (const VertexId old = result_.vertex(corner);
                old.index < carriedVertices_ && unclaimed_[old.index] != 0) {
                unclaimed_.edit(old.index) = 0;
                // Writing would copy the vertex's block.
                if (std::ranges::find(fan_, result_.corner(old)) == fan_.end()) {
                    vertices.edit(old).corner = corners_[side];
                }
                return old;
            }
        }
        return vertices.append({work_->points()[sides_[side].from], corners_[side]});
    }

    /// A new edge can double another in the patch, or a clean one between two vertices of the border. Clean edges can
    /// double each other where their vertices have become one.
    void separateParallelEdges() {
        std::vector<Corner> suspects;
        const auto suspect = [&](Index side) {
            if (const Index partner = pairing_.partners[side]; side < partner && partner < patchSides_) {
                suspects.push_back(corners_[side]);
            }
        };
        std::ranges::for_each(pairing_.crowded, suspect);
        for (Index side = 0; side < patchSides_; ++side) {
            if (vertices_[side] == openFan && vertices_[before_[side]] == openFan) {
                suspect(before_[side]);
            }
        }
        suspects.insert(suspects.end(), renamed_.begin(), renamed_.end());
        for (const Corner corner : suspects) {
            const VertexId head = result_.head(corner);
            if (std::ranges::count(result_.fanFrom(corner), head, [&](Corner c) { return result_.head(c); }) > 1) {
                esplit(result_, corner, between(result_.position(corner), result_.position(head), 0.5));
            }
        }
    }

    const Patchwork* work_;
    Patch patch_;
    std::span<const BorderSide> border_;
    Index patchSides_;
    Body result_;
    std::vector<Segment> sides_;  // Those of the patch, then those of the border.
    Pairing pairing_;
    std::vector<Corner> corners_;     // By side.
    std::vector<Index> before_;       // By side of the patch: the previous one in its loop.
    std::vector<VertexId> vertices_;  // By side of the patch: where it starts.
    std::vector<VertexId> borderVertices_;
    Index carriedVertices_ = 0;
    PagedArray<std::uint8_t> unclaimed_;  // By carried vertex: it is on the border, and no fan has taken it yet.
    std::vector<Corner> fan_;
    std::vector<Corner> renamed_;  // Clean corners that were given another vertex.
};

}  // namespace

Body assemble(const Patchwork& work, Patch patch, std::span<const BorderSide> border) {
    patch = inSpatialOrder(std::move(patch), work.points());
    return Assembly(work, std::move(patch), border).build();
}

}  // namespace pinion
