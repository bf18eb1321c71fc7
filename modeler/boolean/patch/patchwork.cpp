#include "modeler/boolean/patch/patchwork.h"

#include <cassert>
#include <cstring>

#include "modeler/core/sort.h"

namespace pinion {

Patchwork::Patchwork(std::span<const Body> operands) {
    operands_.reserve(operands.size());
    for (const Body& operand : operands) {
        operands_.push_back({&operand, PagedArray(operand.records().faces.slots(), Fate::Distant),
                             PagedArray(operand.records().vertices.slots(), noIndex)});
    }
    constexpr std::size_t usualCount = 64;
    points_.reserve(usualCount);
    origins_.reserve(usualCount);
    dirty_.reserve(usualCount);
}

Index Patchwork::addVertex(Index operand, VertexId vertex) {
    const Index point = addPoint(body(operand).position(vertex));
    operands_[operand].points.edit(vertex.index) = point;
    origins_.resize(point);
    origins_.push_back({operand, vertex});
    return point;
}

Index Patchwork::addPoint(const Vec3& position) {
    points_.push_back(position);
    return sizeOf(points_) - 1;
}

std::span<Vec3> Patchwork::addPoints(Index count) {
    points_.resize(points_.size() + count);
    return std::span(points_).last(count);
}

void Patchwork::setDistantFate(Index operand, Fate fate) {
    operands_[operand].distantFate = fate;
    PagedArray<Fate>& fates = operands_[operand].fates;
    for (Index block = 0; block < body(operand).records().faces.blockCount(); ++block) {
        for (Fate& each : fates.isWritten(block) ? fates.editPage(block) : std::span<Fate>()) {
            each = each == Fate::Dirty ? each : Fate::Distant;
        }
    }
}

void Patchwork::setFateOfBlock(Index operand, Index block, Fate fate) {
    std::ranges::fill(operands_[operand].fates.editPage(block), fate);
}

Fate Patchwork::fateOfBlock(Index operand, Index block) const {
    const PagedArray<Fate>& fates = operands_[operand].fates;
    if (!fates.isWritten(block)) {
        return distantFate(operand);
    }
    const std::span<const Fate> page = fates.page(block);
    const bool allAlike = std::memcmp(page.data(), page.data() + 1, page.size() - 1) == 0;
    return allAlike ? fate({operand, {block * poolBlockSize}}) : Fate::Dirty;
}

void Patchwork::sortDirtyFaces() {
    sortByKey(dirty_, [](FaceRef face) { return face.key(); });
}

void Patchwork::makeDirty(FaceRef face) {
    if (!isDirty(face)) {
        setFate(face, Fate::Dirty);
        dirty_.push_back(face);
    }
}

void Patchwork::keepRing(Index operand, LoopId ring) {
    assert(keeperOfRings_ == noIndex || keeperOfRings_ == operand);
    keeperOfRings_ = operand;
    keptRings_.resize(body(operand).records().loops.slots());
    keptRings_[ring.index] = true;
}

std::vector<BorderSide> Patchwork::border() {
    std::vector<BorderSide> sides;
    sides.reserve(dirty_.size());
    for (const auto [operand, face] : dirty_) {
        for (const LoopId loop : body(operand).loops(face)) {
            if (!body(operand).corner(loop).hasEdge() || keepsRing(operand, loop)) {
                continue;
            }
            for (const Corner corner : body(operand).corners(loop)) {
                if (const FaceRef across{operand, body(operand).face(corner.mate())}; stays(across)) {
                    sides.push_back({across, corner.mate(), endsOf(operand, corner.mate())});
                }
            }
        }
    }
    return sides;
}

void Patchwork::addOutline(FaceRef face, int count, Chain& chain, Index layer) {
    for (const Corner corner : body(face.operand).corners(face.face)) {
        chain.add(endsOf(face.operand, corner), count, layer);
    }
}

Fate fateOfCount(int count) {
    if (std::abs(count) > 1) {
        throw SelfOverlap();
    }
    return static_cast<Fate>(count);
}

}  // namespace pinion
