#include "modeler/boolean/patch/assemble.h"

#include <algorithm>
#include <numeric>

#include "modeler/boolean/patch/pairing.h"
#include "modeler/geometry/morton.h"
#include "modeler/polygons/edge_groups.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

Index chooseBase(const Patchwork& work) {
    Index base = noIndex;
    for (Index operand = 0; operand < work.operandCount(); ++operand) {
        if (work.distantFate(operand) == Fate::Kept &&
            (base == noIndex || work.body(operand).faceCount() > work.body(base).faceCount())) {
            base = operand;
        }
    }
    return base;
}

class Assembly {
public:
    Assembly(Patchwork& work, Patch patch, std::span<const BorderSide> border)
        : work_(&work), patch_(std::move(patch)), base_(chooseBase(work)) {
        for (const BorderSide& side : border) {
            // Settling may have given one number to vertices at one position.
            const Segment ends = work.endsOf(side.face.operand, side.corner);
            aliases_.resize(work.points().size(), noIndex);
            aliases_[ends.from] = side.ends.from;
            aliases_[ends.to] = side.ends.to;
            if (staysInPlace(side.face)) {
                border_.push_back(side);
            }
        }
    }

    Body build() && {
        if (base_ != noIndex) {
            result_ = work_->body(base_);
        }
        markPinnedVertices();
        for (Index operand = 0; operand < work_->operandCount(); ++operand) {
            moveFacesOf(operand);
        }
        pair();
        for (const Index region : spatialOrder()) {
            writeRegion(patch_.regions[region]);
        }
        writeVertices();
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
    bool staysInPlace(FaceRef face) const { return face.operand == base_ && work_->fate(face) == Fate::Kept; }

    void markPinnedVertices() {
        unclaimed_.resize(work_->points().size());
        for (const BorderSide& side : border_) {
            const Segment ends = work_->endsOf(base_, side.corner);
            unclaimed_[ends.from] = unclaimed_[ends.to] = true;
        }
    }

    bool isUnclaimed(VertexId vertex) const {
        const Index point = work_->findPoint(base_, vertex);
        return point < unclaimed_.size() && unclaimed_[point];
    }

    void moveFacesOf(Index operand) {
        const Body& body = work_->body(operand);
        for (FaceRef face{operand, {0}}; face.face.index < body.records().faces.slots(); ++face.face.index) {
            const bool changes = operand == base_ ? !staysInPlace(face) : work_->stays(face);
            if (changes && body.contains(face.face)) {
                if (work_->stays(face)) {
                    addToPatch(face);
                }
                if (operand == base_) {
                    removeFromBase(face.face);
                }
            }
        }
    }

    void addToPatch(FaceRef face) {
        const Body& body = work_->body(face.operand);
        const bool reversed = work_->fate(face) == Fate::Reversed;
        for (const LoopId loop : body.loops(face.face)) {
            for (const Corner corner : body.corners(loop)) {
                const Index point = work_->pointOf(face.operand, body.vertex(corner));
                patch_.loops.push(point < aliases_.size() && aliases_[point] != noIndex ? aliases_[point] : point);
            }
            patch_.loops.endRow();
            if (reversed) {
                std::ranges::reverse(patch_.loops[patch_.loops.size() - 1]);
            }
        }
        patch_.endRegion(reversed ? work_->surfaceOf(face).flipped() : work_->surfaceOf(face));
    }

    /// An edge goes with its P side, and a vertex with its own corner, unless a face that stays needs it.
    void removeFromBase(FaceId face) {
        const Body& body = work_->body(base_);
        Records& records = Wiring(result_).records();
        for (const Corner corner : body.corners(face)) {
            if (corner.hasEdge() && corner.side() == Side::P && !staysInPlace({base_, body.face(corner.mate())})) {
                records.edges.remove(corner.edge());
            }
            if (const VertexId vertex = body.vertex(corner); body.corner(vertex) == corner && !isUnclaimed(vertex)) {
                records.vertices.remove(vertex);
            }
        }
        for (const LoopId loop : body.loops(face)) {
            records.loops.remove(loop);
        }
        records.faces.remove(face);
    }

    void pair() {
        sides_ = sidesOf(patch_.loops);
        corners_.resize(sides_.size());
        const std::vector<Index> regionOf = patch_.regionOfEachSide();
        for (const BorderSide& side : border_) {
            sides_.push_back(side.ends);
            corners_.push_back(side.corner);
        }
        pairing_ = pairSides(sides_, work_->points(), [&](Index side) {
            return side < regionOf.size() ? patch_.regions[regionOf[side]].surface.plane.normal
                                          : work_->surfaceOf(border_[side - regionOf.size()].face).plane.normal;
        });
    }

    /// Faces that are close in space share a block, which keeps the blocks' boxes small.
    std::vector<Index> spatialOrder() const {
        std::vector<Vec3> places;
        places.reserve(patch_.regions.size());
        for (const Patch::Region& region : patch_.regions) {
            places.push_back(work_->points()[patch_.loops[region.firstLoop].front()]);
        }
        if (places.size() > poolBlockSize) {
            return mortonOrder(places);
        }
        std::vector<Index> order(places.size());
        std::iota(order.begin(), order.end(), 0);
        return order;
    }

    void writeRegion(const Patch::Region& region) {
        const Wiring wiring(result_);
        Records& records = wiring.records();
        const FaceId face = records.faces.add({{}, region.surface.color, region.surface.plane});
        LoopId last;
        for (const Index row : region.loops()) {
            const Index first = patch_.loops.start(row);
            const std::span corners = std::span(corners_).subspan(first, patch_.loops[row].size());
            for (const Index k : indicesOf(corners)) {
                const Corner partner = corners_[pairing_.partners[first + k]];
                corners[k] = partner.valid() ? partner.mate() : Corner(records.edges.add({}), Side::P);
            }
            const LoopId loop = records.loops.add({face, corners.front()});
            (last.valid() ? records.loops.edit(last).next : records.faces.edit(face).loop) = loop;
            last = loop;
            for (const Index k : indicesOf(corners)) {
                wiring.side(corners[k]) = {{},
                                           loop,
                                           k == 0 ? corners.back() : corners[k - 1],
                                           k + 1 == corners.size() ? corners.front() : corners[k + 1]};
            }
        }
    }

    /// The first fan to pass through a face that stayed in place keeps that face's vertex.
    void writeVertices() {
        const Wiring wiring(result_);
        for (const Index side : indicesOf(patch_.loops.items())) {
            if (result_.vertex(corners_[side]).valid()) {
                continue;
            }
            VertexId vertex;
            for (const Corner corner : result_.fanFrom(corners_[side])) {
                if (const VertexId old = result_.vertex(corner); !vertex.valid() && old.valid() && isUnclaimed(old)) {
                    vertex = old;
                    unclaimed_[work_->findPoint(base_, old)] = false;
                    wiring.records().vertices.edit(old).corner = corners_[side];
                }
            }
            if (!vertex.valid()) {
                vertex = wiring.records().vertices.add({work_->points()[sides_[side].from], corners_[side]});
            }
            for (const Corner corner : result_.fanFrom(corners_[side])) {
                if (result_.vertex(corner) != vertex) {
                    wiring.side(corner).vertex = vertex;
                }
            }
        }
        for (const Index point : indicesOf(unclaimed_)) {
            if (unclaimed_[point]) {
                wiring.records().vertices.remove(work_->origin(point).vertex);
            }
        }
    }

    /// A new edge can double another in the patch, or one of the base between two vertices of the border.
    void separateParallelEdges() {
        std::vector<bool> onBorder(work_->points().size());
        for (const BorderSide& side : border_) {
            onBorder[side.ends.from] = onBorder[side.ends.to] = true;
        }
        const Index patchSides = sizeOf(patch_.loops.items());
        std::vector<Index> suspects = std::move(pairing_.crowded);
        for (Index side = 0; side < patchSides; ++side) {
            if (onBorder[sides_[side].from] && onBorder[sides_[side].to]) {
                suspects.push_back(side);
            }
        }
        for (const Index side : suspects) {
            if (const Index partner = pairing_.partners[side]; side < partner && partner < patchSides) {
                const Corner corner = corners_[side];
                const VertexId head = result_.head(corner);
                if (std::ranges::count(result_.fanFrom(corner), head, [&](Corner c) { return result_.head(c); }) > 1) {
                    esplit(result_, corner, between(result_.position(corner), result_.position(head), 0.5));
                }
            }
        }
    }

    Patchwork* work_;
    Patch patch_;
    Index base_;
    Body result_;
    std::vector<BorderSide> border_;  // Of the faces that stay in place.
    std::vector<Index> aliases_;      // By point.
    std::vector<bool> unclaimed_;     // By point: a vertex of the border that no fan has taken yet.
    std::vector<Segment> sides_;      // Those of the patch, then those of the border.
    std::vector<Corner> corners_;     // By side.
    Pairing pairing_;
};

}  // namespace

Body assemble(Patchwork& work, Patch patch, std::span<const BorderSide> border) {
    return Assembly(work, std::move(patch), border).build();
}

}  // namespace pinion
