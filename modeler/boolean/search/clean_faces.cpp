#include "modeler/boolean/search/clean_faces.h"

#include "modeler/core/disjoint_sets.h"
#include "modeler/core/parallel.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

bool hasFaceNear(const Body& body, const Box& box) {
    bool found = false;
    forEachFaceWhere(
        body, [&](const Box& other) { return !found && box.overlaps(other); }, [&](FaceId) { found = true; });
    return found;
}

Index windingBeforeFace(const Body& body, FaceRef face, const Rays& rays) {
    return rays.windingBefore(face.operand, Parts(body, face.face, PartShape::Triangles)[0]);
}

/// What lies within reach of an operand's neighbours.
struct NearPart {
    std::vector<FaceId> faces;  ///< Clean ones only, and some of them twice.
    Rows<Index> freeBlocks;     ///< In groups of one winding.
};

/// No surface passes through the box of a free block, so those whose boxes overlap need one ray between them.
Rows<Index> groupFreeBlocks(const Body& body, std::span<const Index> blocks) {
    std::vector<bool> ungrouped(blocks.empty() ? 0 : body.records().faces.blockCount());
    for (const Index block : blocks) {
        ungrouped[block] = true;
    }
    Rows<Index> groups;
    const auto reach = [&](Index block) {
        if (ungrouped[block]) {
            ungrouped[block] = false;
            groups.push(block);
        }
    };
    for (const Index first : blocks) {
        if (ungrouped[first]) {
            std::size_t visited = groups.items().size();
            for (reach(first); visited < groups.items().size(); ++visited) {
                blockTreeOf(body).forEachOverlapping(faceTreeOf(body, groups.items()[visited]).bounds(), reach);
            }
            groups.endRow();
        }
    }
    return groups;
}

NearPart nearPartOf(const Patchwork& work, const Search& search, Index operand) {
    constexpr Index fewestBlocksToFree = 16;
    const Body& body = work.body(operand);
    const std::span<const Index> neighbors = search.neighborsOf(operand);
    const bool freesBlocks =
        work.operandCount() == 2 && !search.isExhaustive() && body.records().faces.blockCount() >= fewestBlocksToFree;
    NearPart near;
    std::vector<Index> freeBlocks;
    for (const Index neighbor : neighbors) {
        const Box reach = search.reachOfNeighbor(operand, neighbor);
        const double margin = 2 * search.marginBetween(operand, neighbor);
        const auto note = [&](FaceId face) {
            if (!work.isDirty({operand, face})) {
                near.faces.push_back(face);
            }
        };
        blockTreeOf(body).forEachOverlapping(reach, [&](Index block) {
            const BoxTree& tree = faceTreeOf(body, block);
            if (freesBlocks && !hasFaceNear(work.body(neighbor), tree.bounds().grown(margin))) {
                freeBlocks.push_back(block);
            } else {
                tree.forEachOverlapping(reach, [&](Index face) { note({face}); });
            }
        });
    }
    near.freeBlocks = groupFreeBlocks(body, freeBlocks);
    return near;
}

}  // namespace

/// Divides the near faces of one operand into patches.
class CleanFaces::Flood {
public:
    Flood() = default;
    Flood(const Body& body, NearPart near) : body_(&body), near_(std::move(near)) {
        if (!near_.faces.empty()) {
            undecided_ = PagedArray<std::uint8_t>(body.records().faces.slots(), 0);
            patches_.faces.reserve(1, near_.faces.size());
        }
        for (const FaceId face : near_.faces) {
            undecided_.edit(face.index) = 1;
        }
    }

    const NearPart& near() const { return near_; }
    bool isUndecided(FaceId face) const { return !near_.faces.empty() && undecided_[face.index] != 0; }

    void spread(FaceId seed, Index winding) {
        // It goes from loop to loop, and reads a face's own record only to find rings.
        const bool mayHaveRings = body_->ringCount() > 0;
        const auto reach = [&](Corner side) {
            const FaceId face = body_->face(side);
            if (undecided_[face.index] == 0) {
                return;
            }
            undecided_.edit(face.index) = 0;
            patches_.faces.push(face);
            if (mayHaveRings) {
                std::ranges::for_each(body_->loops(face),
                                      [&](LoopId loop) { pending_.push_back(body_->corner(loop)); });
            } else {
                pending_.push_back(side);
            }
        };
        pending_.clear();
        std::size_t visited = 0;
        for (reach(body_->corner(seed)); visited < pending_.size(); ++visited) {
            for (const Corner side : body_->cornersFrom(pending_[visited])) {
                reach(side.mate());
            }
        }
        patches_.faces.endRow();
        patches_.windings.push_back(winding);
    }

    Patches take() { return std::move(patches_); }

private:
    const Body* body_ = nullptr;
    NearPart near_;
    PagedArray<std::uint8_t> undecided_;  // By face.
    std::vector<Corner> pending_;
    Patches patches_;
};

CleanFaces::CleanFaces(const Patchwork& work, const Search& search, std::span<const FaceWinding> known,
                       const Rays& rays) {
    if (search.isOfOneBody()) {
        patches_.push_back(patchesOfOneBody(work, known, rays));
        return;
    }
    constexpr std::size_t seedsPerChunk = 400;
    const auto knownOf = Rows<FaceWinding>::grouped(work.operandCount(), known,
                                                    [](const FaceWinding& seed) { return seed.face.operand; });
    std::vector<Flood> floods(work.operandCount());
    const auto weigh = [&](Index operand) { return knownOf[operand].size() + 1; };
    forEachIndexByWeight(work.operandCount(), seedsPerChunk, weigh, [&](Index operand) {
        Flood flood(work.body(operand), nearPartOf(work, search, operand));
        for (const FaceWinding& seed : knownOf[operand]) {
            if (flood.isUndecided(seed.face.face)) {
                flood.spread(seed.face.face, seed.winding);
            }
        }
        floods[operand] = std::move(flood);
    });
    // Rays share a table of windings, and so take turns.
    patches_.reserve(floods.size());
    for (const Index operand : indicesOf(floods)) {
        Flood& flood = floods[operand];
        windFreeBlocks(work.body(operand), operand, flood.near().freeBlocks, rays);
        for (const FaceId face : flood.near().faces) {
            if (flood.isUndecided(face)) {
                flood.spread(face, windingBeforeFace(work.body(operand), {operand, face}, rays));
            }
        }
        patches_.push_back(flood.take());
    }
}

/// Every face is near, so one pass along the edges joins them, in a fraction of a flood's time.
CleanFaces::Patches CleanFaces::patchesOfOneBody(const Patchwork& work, std::span<const FaceWinding> known,
                                                 const Rays& rays) {
    const Body& body = work.body(0);
    DisjointSets sets(body.records().faces.slots());
    for (const EdgeId edge : body.edges()) {
        if (const FaceId p = body.pface(edge), n = body.nface(edge); !work.isDirty({0, p}) && !work.isDirty({0, n})) {
            sets.join(p.index, n.index);
        }
    }
    Patches patches;
    std::vector<Index> patchOfLeader(body.records().faces.slots(), noIndex);
    const auto patchOf = [&](FaceId face) -> Index& { return patchOfLeader[sets.leaderOf(face.index)]; };
    for (const FaceWinding& seed : known) {
        if (Index& patch = patchOf(seed.face.face); patch == noIndex) {
            patch = sizeOf(patches.windings);
            patches.windings.push_back(seed.winding);
        }
    }
    std::vector<FaceId> clean;
    clean.reserve(body.faceCount());
    for (const FaceId face : body.faces()) {
        if (work.isDirty({0, face})) {
            continue;
        }
        clean.push_back(face);
        if (Index& patch = patchOf(face); patch == noIndex) {
            patch = sizeOf(patches.windings);
            patches.windings.push_back(windingBeforeFace(body, {0, face}, rays));
        }
    }
    patches.faces = Rows<FaceId>::grouped(sizeOf(patches.windings), clean, patchOf);
    return patches;
}

void CleanFaces::windFreeBlocks(const Body& body, Index operand, const Rows<Index>& groups, const Rays& rays) {
    for (const Index group : indicesOf(groups)) {
        FaceId face{groups[group].front() * poolBlockSize};
        while (!body.contains(face)) {
            ++face.index;
        }
        const Index winding = windingBeforeFace(body, {operand, face}, rays);
        for (const Index block : groups[group]) {
            blocks_.push_back({operand, block, winding});
        }
    }
}

void CleanFaces::decideFates(Patchwork& work, const Rule& rule, const WindingTable& windings) const {
    const auto fateAt = [&](Index winding, Index operand) {
        return fateOfCount(rule.countOfFace(windings[winding], operand));
    };
    for (Index operand = 0; operand < work.operandCount(); ++operand) {
        work.setDistantFate(operand, fateAt(WindingTable::farAway, operand));
    }
    for (const auto [operand, block, winding] : blocks_) {
        work.setFateOfBlock(operand, block, fateAt(winding, operand));
    }
    for (const Index operand : indicesOf(patches_)) {
        const Patches& patches = patches_[operand];
        for (const Index patch : indicesOf(patches.windings)) {
            const Fate fate = fateAt(patches.windings[patch], operand);
            for (const FaceId face :
                 fate == work.distantFate(operand) ? std::span<const FaceId>() : patches.faces[patch]) {
                work.setFate({operand, face}, fate);
            }
        }
    }
}

}  // namespace pinion
