#include "modeler/boolean/patch/graft.h"

#include <utility>

#include "modeler/core/chunks.h"
#include "modeler/topology/wiring.h"

namespace pinion {

Graft::Graft(const Patchwork& work, Index operand, Fate excepted) : source_(&work.body(operand)) {
    const auto isCopied = [excepted](Fate fate) {
        return (fate == Fate::Kept || fate == Fate::Reversed) && fate != excepted;
    };
    const auto& faces = source_->records().faces;
    std::vector<Index> blocks;
    Index mostFaces = 0;
    for (Index block = 0; block < faces.blockCount(); ++block) {
        if (const Fate common = work.fateOfBlock(operand, block); common == Fate::Dirty || isCopied(common)) {
            blocks.push_back(block);
            mostFaces += faces.sizeOfBlock(block);
        }
    }
    for (const Index block : blocks) {
        faces.forEachIn(block, [&](FaceId face) {
            if (const Fate fate = work.fate({operand, face}); isCopied(fate)) {
                if (faces_.empty()) {
                    prepare(mostFaces);
                }
                add(face, fate == Fate::Reversed);
            }
        });
    }
}

void Graft::prepare(Index mostFaces) {
    const double share = static_cast<double>(mostFaces) / source_->faceCount();
    faces_.reserve(mostFaces);
    loops_.prepare(source_->records().loops, share);
    edges_.prepare(source_->records().edges, share);
    vertices_.prepare(source_->records().vertices, share);
    loopCopies_.reserve(loops_.originals.capacity());
    vertexCorners_.reserve(vertices_.originals.capacity());
}

void Graft::add(FaceId face, bool reversed) {
    faces_.push_back(face);
    for (const LoopId loop : source_->loops(face)) {
        loops_.add(loop);
        loopCopies_.push_back({sizeOf(faces_) - 1, reversed});
        for (const Corner side : source_->corners(loop)) {
            edges_.add(side.edge());
            if (vertices_.add(source_->vertex(reversed ? side.mate() : side))) {
                vertexCorners_.push_back(side);
            }
        }
    }
}

void Graft::appendAll(std::span<Graft> grafts, Body& result) {
    constexpr Index manyFaces = 2048;
    Records& records = Wiring(result).records();
    Index faces = records.faces.slots();
    Index loops = records.loops.slots();
    Index edges = records.edges.slots();
    Index vertices = records.vertices.slots();
    for (Graft& graft : grafts) {
        graft.firstFace_ = std::exchange(faces, faces + sizeOf(graft.faces_));
        graft.loops_.first = std::exchange(loops, loops + sizeOf(graft.loops_.originals));
        graft.edges_.first = std::exchange(edges, edges + sizeOf(graft.edges_.originals));
        graft.vertices_.first = std::exchange(vertices, vertices + sizeOf(graft.vertices_.originals));
    }
    const auto ofAll = [&](void (Graft::*append)(Records&) const) {
        return [&, append] { std::ranges::for_each(grafts, [&](const Graft& graft) { (graft.*append)(records); }); };
    };
    runSideBySide(faces - records.faces.slots() > manyFaces, ofAll(&Graft::appendEdges), ofAll(&Graft::appendVertices),
                  ofAll(&Graft::appendFaces), ofAll(&Graft::appendLoops));
}

void Graft::appendFaces(Records& records) const {
    for (const FaceId face : faces_) {
        const LoopId loop = loops_.copyOf(source_->outerLoop(face));
        const FittedPlane plane = source_->plane(face);
        const bool reversed = loopCopies_[loop.index - loops_.first].reversed;
        records.faces.append({loop, source_->color(face), reversed ? plane.flipped() : plane});
    }
}

void Graft::appendLoops(Records& records) const {
    for (const Index k : indicesOf(loopCopies_)) {
        const Loop& loop = source_->records().loops[loops_.originals[k]];
        const LoopId next = loop.next.valid() ? loops_.copyOf(loop.next) : LoopId{};
        records.loops.append({{firstFace_ + loopCopies_[k].face}, copyOf(loop.corner), next});
    }
}

void Graft::appendEdges(Records& records) const {
    const auto copySide = [this](const EdgeSide& side, const EdgeSide& mate) -> EdgeSide {
        const Index loop = loops_.places[side.loop.index];
        if (loop == noIndex) {
            return {};
        }
        const bool reversed = loopCopies_[loop].reversed;
        return {vertices_.copyOf(reversed ? mate.vertex : side.vertex),
                {loops_.first + loop},
                copyOf(reversed ? side.ccw : side.cw),
                copyOf(reversed ? side.cw : side.ccw)};
    };
    for (const EdgeId id : edges_.originals) {
        const Edge& edge = source_->records().edges[id];
        records.edges.append({{copySide(edge[0], edge[1]), copySide(edge[1], edge[0])}});
    }
}

void Graft::appendVertices(Records& records) const {
    for (const Index k : indicesOf(vertexCorners_)) {
        records.vertices.append({source_->position(vertices_.originals[k]), copyOf(vertexCorners_[k])});
    }
}

}  // namespace pinion
