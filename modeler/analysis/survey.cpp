#include "modeler/analysis/survey.h"

#include <algorithm>

#include "modeler/analysis/cone_sums.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/core/parallel.h"
#include "modeler/geometry/round_cube.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/changes.h"

namespace pinion {

/// A patch is a set of the block's faces that are joined within the block.
struct Survey::Block {
    struct Link {
        Index patch = 0;
        LoopId neighbor{};  ///< In another block. A ring may pass to another face while this block stays the same.
    };

    ConeSums sums;
    Index patchCount = 0;
    std::vector<Index> patchOfFace{};
    std::vector<Link> links{};
};

Survey::Survey(Body body, const Survey* previous) : body_(std::move(body)), tolerance_(toleranceOf(body_)) {
    if (body_.empty()) {
        return;
    }
    apex_ = roundCubeOver(boundsOf(body_)).center;
    blocks_.resize(body_.records().faces.blockCount());
    if (previous != nullptr && previous->apex_ == apex_ && previous->tolerance_ == tolerance_) {
        for (const Index number : unchangedBlocks(previous->body_, body_)) {
            blocks_[number] = previous->blocks_[number];
        }
    }
    constexpr Index blocksPerChunk = 16;
    forEachIndex(sizeOf(blocks_), blocksPerChunk, [this](Index number) {
        if (!blocks_[number]) {
            blocks_[number] = std::make_shared<const Block>(surveyBlock(number));
        }
    });
}

Counts Survey::counts() const {
    return countsOf(body_, shellCount());
}

Measures Survey::measures() const {
    ConeSums sums(apex_);
    for (const auto& block : blocks_) {
        sums.add(block->sums);
    }
    return body_.empty() ? Measures{} : sums.measures(boundsOf(body_));
}

Survey::Block Survey::surveyBlock(Index number) const {
    const Index first = number * poolBlockSize;
    Block block{ConeSums(apex_)};
    block.patchOfFace.resize(std::min(poolBlockSize, body_.records().faces.slots() - first), noIndex);
    std::vector<FaceId> pending;
    const auto reach = [&](FaceId face) {
        if (block.patchOfFace[face.index - first] == noIndex) {
            block.patchOfFace[face.index - first] = block.patchCount;
            pending.push_back(face);
        }
    };
    // The later block has the link, and so has a ring's, which may become the earlier.
    const auto reachAcross = [&](LoopId loop) {
        const bool isRing = body_.isRing(loop);
        for (const Corner side : body_.corners(loop)) {
            const LoopId across = side.hasEdge() ? body_.loop(side.mate()) : loop;
            if (const FaceId face = body_.face(across); face.index / poolBlockSize == number) {
                reach(face);
            } else if (isRing || face.index < first) {
                block.links.push_back({block.patchCount, across});
            }
        }
    };
    for (const Index place : indicesOf(block.patchOfFace)) {
        if (!body_.contains(FaceId{first + place}) || block.patchOfFace[place] != noIndex) {
            continue;
        }
        for (reach({first + place}); !pending.empty();) {
            const FaceId face = pending.back();
            pending.pop_back();
            block.sums.addFace(body_, face, tolerance_);
            std::ranges::for_each(body_.loops(face), reachAcross);
        }
        ++block.patchCount;
    }
    return block;
}

/// Unites the patches along their links.
Index Survey::shellCount() const {
    std::vector<Index> firstPatch{0};
    for (const auto& block : blocks_) {
        firstPatch.push_back(firstPatch.back() + block->patchCount);
    }
    DisjointSets shells(firstPatch.back());
    for (const Index number : indicesOf(blocks_)) {
        for (const auto& [patch, neighbor] : blocks_[number]->links) {
            const Index face = body_.face(neighbor).index;
            const Index theirs = face / poolBlockSize;
            shells.join(firstPatch[number] + patch,
                        firstPatch[theirs] + blocks_[theirs]->patchOfFace[face % poolBlockSize]);
        }
    }
    return static_cast<Index>(std::ranges::count_if(std::views::iota(Index{0}, firstPatch.back()),
                                                    [&](Index patch) { return shells.leaderOf(patch) == patch; }));
}

}  // namespace pinion
