#include "modeler/boolean/patch/carry.h"

#include <algorithm>
#include <functional>
#include <optional>

#include "modeler/boolean/patch/graft.h"
#include "modeler/boolean/patch/transplant.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

constexpr std::size_t mostSlotsPerFace = 4;
constexpr std::size_t vacantBlockDiscount = 8;  // Such a block takes no memory.

/// What becomes of the records of a block.
enum class Lot : std::uint8_t { AllStay, AllGo, Mixed };

/// Decides whole blocks by the blocks of their owners, which each remembers.
template <class Key, class Record, class OwnerOf>
std::vector<Lot> lotsOf(const Pool<Key, Record, OwnerBlocks>& pool, std::span<const Lot> ownersLots,
                        const OwnerOf& ownerOf) {
    std::vector<Lot> lots(pool.blockCount(), Lot::Mixed);
    for (const Index block : indicesOf(lots)) {
        const OwnerBlocks owners = pool.blockCache(block).get([&] {
            OwnerBlocks found;
            pool.forEachIn(block, [&](Key key) {
                const Index owner = ownerOf(pool[key]) / poolBlockSize;
                found = {std::min(found.first, owner), std::max(found.last, owner)};
            });
            return found;
        });
        if (owners.last < ownersLots.size() && owners.first <= owners.last) {
            const auto theirs = ownersLots.subspan(owners.first, owners.last - owners.first + 1);
            lots[block] =
                std::ranges::adjacent_find(theirs, std::not_equal_to()) == theirs.end() ? theirs.front() : Lot::Mixed;
        }
    }
    return lots;
}

/// `original` is the pool as it was.
template <class Key, class Record, class Goes>
void discardByLots(const Pool<Key, Record, OwnerBlocks>& original, std::span<const Lot> lots, const Goes& goes,
                   Pool<Key, Record, OwnerBlocks>& pool) {
    std::vector<Key> going;
    for (const Index block : indicesOf(lots)) {
        going.clear();
        if (lots[block] == Lot::Mixed) {
            original.forEachIn(block, [&](Key key) {
                if (goes(key)) {
                    going.push_back(key);
                }
            });
        }
        if (lots[block] == Lot::AllGo || going.size() == original.sizeOfBlock(block)) {
            pool.discardBlock(block);
        } else {
            std::ranges::for_each(going, [&](Key key) { pool.discard(key); });
        }
    }
}

/// Takes out of a copy of an operand all but the faces of one fate.
class Pruner {
public:
    Pruner(const Patchwork& work, Index operand, Fate staying)
        : work_(&work), operand_(operand), staying_(staying), body_(&work.body(operand)) {
        const auto& faces = body_->records().faces;
        lots_.resize(faces.blockCount(), Lot::AllStay);
        for (Index block = 0; block < faces.blockCount(); ++block) {
            const Fate common = work.fateOfBlock(operand, block);
            if (common == Fate::Dropped) {
                lots_[block] = Lot::AllGo;
                blocks_.push_back(block);
                count_ += faces.sizeOfBlock(block);
            } else if (common != staying) {
                lots_[block] = Lot::Mixed;
                faces.forEachIn(block, [&](FaceId face) {
                    if (goes(face)) {
                        faces_.push_back(face);
                    }
                });
            }
        }
        count_ += sizeOf(faces_);
    }

    /// Of the faces that go.
    Index count() const { return count_; }

    /// Otherwise the result would carry unused ids through every later operation.
    bool leavesEnough() const {
        const std::size_t left = body_->faceCount() - count_;
        const std::size_t slots = body_->records().faces.slots();
        const std::size_t vacant = std::min(slots, blocks_.size() * poolBlockSize);
        return left > 0 && !needsRenumbering(*body_) &&
               slots - vacant + (vacant / vacantBlockDiscount) <= (mostSlotsPerFace * left) + poolBlockSize;
    }

    Body prune(std::span<const BorderSide> border) {
        pinned_ = PagedArray<std::uint8_t>(body_->records().vertices.slots(), 0);
        for (const BorderSide& side : border) {
            if (side.face.operand == operand_ && !goes(side.face.face)) {
                pinned_.edit(body_->vertex(side.corner).index) = 1;
                pinned_.edit(body_->head(side.corner).index) = 1;
            }
        }
        Body result = *body_;
        Records& records = Wiring(result).records();
        constexpr Index fewestForLots = 16;
        if (blocks_.size() >= fewestForLots) {
            discardBlockwise(records);
        } else {
            for (const Index block : blocks_) {
                body_->records().faces.forEachIn(block, [&](FaceId face) { discardRound(face, records); });
            }
            std::ranges::for_each(faces_, [&](FaceId face) { discardRound(face, records); });
        }
        std::ranges::for_each(blocks_, [&](Index block) { records.faces.discardBlock(block); });
        std::ranges::for_each(faces_, [&](FaceId face) { records.faces.discard(face); });
        return result;
    }

private:
    bool goes(FaceId face) const { return work_->fate({operand_, face}) != staying_; }

    void discardRound(FaceId face, Records& records) const {
        for (const LoopId loop : body_->loops(face)) {
            if (!work_->keepsRing(operand_, loop)) {
                discardRound(loop, records);
            }
        }
    }

    /// An edge goes with its P side, and a vertex with its own corner, unless a face that stays needs it.
    void discardRound(LoopId loop, Records& records) const {
        for (const Corner corner : body_->corners(loop)) {
            if (corner.hasEdge() && corner.side() == Side::P && goes(body_->face(corner.mate()))) {
                records.edges.discard(corner.edge());
            }
            if (const VertexId vertex = body_->vertex(corner);
                body_->corner(vertex) == corner && pinned_[vertex.index] == 0) {
                records.vertices.discard(vertex);
            }
        }
        records.loops.discard(loop);
    }

    /// A dropped face has no neighbour that stays, so its edges go with it. So do their vertices, unless pinned.
    void discardBlockwise(Records& records) const {
        const Records& old = body_->records();
        const std::vector<Lot> loopLots = lotsOf(old.loops, lots_, [](const Loop& loop) { return loop.face.index; });
        const std::vector<Lot> edgeLots =
            lotsOf(old.edges, loopLots, [](const Edge& edge) { return edge[0].loop.index; });
        std::vector<Lot> vertexLots =
            lotsOf(old.vertices, edgeLots, [](const Vertex& vertex) { return vertex.corner.code() / 2; });
        for (const Index block : indicesOf(vertexLots)) {
            vertexLots[block] = pinned_.isWritten(block) ? Lot::Mixed : vertexLots[block];
        }
        const auto loopGoes = [&](LoopId loop) {
            const Lot lot = loopLots[loop.index / poolBlockSize];
            return lot == Lot::Mixed ? goes(body_->face(loop)) && !work_->keepsRing(operand_, loop) : lot == Lot::AllGo;
        };
        discardByLots(old.loops, loopLots, loopGoes, records.loops);
        discardByLots(
            old.edges, edgeLots,
            [&](EdgeId edge) { return loopGoes(old.edges[edge][0].loop) && loopGoes(old.edges[edge][1].loop); },
            records.edges);
        discardByLots(
            old.vertices, vertexLots,
            [&](VertexId vertex) { return loopGoes(body_->loop(body_->corner(vertex))) && pinned_[vertex.index] == 0; },
            records.vertices);
    }

    const Patchwork* work_;
    Index operand_;
    Fate staying_;
    const Body* body_;
    std::vector<Lot> lots_;      // By block of faces.
    std::vector<Index> blocks_;  // Those that go whole.
    std::vector<FaceId> faces_;  // The others that go.
    Index count_ = 0;
    PagedArray<std::uint8_t> pinned_;  // By vertex.
};

/// The faces of one fate that an operand brings in whole blocks. The base's stay in place, and need no transplant.
struct Bulk {
    Fate fate = Fate::Dropped;
    std::optional<Body> part{};
    std::optional<Transplant> transplant{};
};

/// None, unless enough faces stay to repay the pruning.
Bulk bulkToTransplant(const Patchwork& work, Index operand, std::span<const BorderSide> border) {
    constexpr Index fewestFaces = 4096;
    const auto& faces = work.body(operand).records().faces;
    Index kept = 0;
    Index reversed = 0;
    for (Index block = 0; faces.size() >= fewestFaces && block < faces.blockCount(); ++block) {
        const Fate common = work.fateOfBlock(operand, block);
        kept += common == Fate::Kept ? faces.sizeOfBlock(block) : 0;
        reversed += common == Fate::Reversed ? faces.sizeOfBlock(block) : 0;
    }
    if (std::max(kept, reversed) < std::max(fewestFaces, faces.size() / 8)) {
        return {};
    }
    const Fate fate = kept >= reversed ? Fate::Kept : Fate::Reversed;
    Body part = Pruner(work, operand, fate).prune(border);
    return Transplant::suits(part) ? Bulk{fate, std::move(part)} : Bulk{};
}

}  // namespace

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

bool needsRenumbering(const Body& body) {
    const auto isSparse = [](const auto& pool) {
        return pool.slots() > (mostSlotsPerFace * vacantBlockDiscount * pool.size()) + poolBlockSize;
    };
    const Records& records = body.records();
    return isSparse(records.faces) || isSparse(records.loops) || isSparse(records.edges) || isSparse(records.vertices);
}

CarriedFaces carryCleanFaces(const Patchwork& work, std::span<const BorderSide> border) {
    Index base = chooseBase(work);
    std::optional<Pruner> pruner;
    if (base != noIndex && !pruner.emplace(work, base, Fate::Kept).leavesEnough() && !work.keepsRings(base)) {
        pruner.reset();
        base = noIndex;
    }
    CarriedFaces carried;
    std::vector<Bulk> bulks(work.operandCount());
    std::vector<Graft> grafts(work.operandCount());
    constexpr std::size_t facesPerChunk = 4096;
    const auto weigh = [&](Index operand) {
        return pruner && operand == base ? pruner->count() : work.body(operand).faceCount();
    };
    forEachIndexByWeight(work.operandCount(), facesPerChunk, weigh, [&](Index operand) {
        if (pruner && operand == base) {
            carried.body = pruner->prune(border);
            bulks[operand].fate = Fate::Kept;
        } else {
            bulks[operand] = bulkToTransplant(work, operand, border);
        }
        grafts[operand] = Graft(work, operand, bulks[operand].fate);
    });
    for (Bulk& bulk : bulks) {
        if (bulk.part) {
            bulk.transplant.emplace(*bulk.part, bulk.fate == Fate::Reversed, carried.body);
        }
    }
    Graft::appendAll(grafts, carried.body);
    carried.border.reserve(border.size());
    for (const BorderSide& side : border) {
        const Bulk& bulk = bulks[side.face.operand];
        if (work.fate(side.face) != bulk.fate) {
            carried.border.push_back(grafts[side.face.operand].copyOf(side.corner));
        } else {
            carried.border.push_back(bulk.transplant ? bulk.transplant->copyOf(side.corner) : side.corner);
        }
    }
    return carried;
}

}  // namespace pinion
