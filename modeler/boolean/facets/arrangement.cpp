#include "modeler/boolean/facets/arrangement.h"

#include <algorithm>
#include <utility>

#include "modeler/boolean/facets/tags.h"
#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/settle/settle.h"
#include "modeler/core/parallel.h"
#include "modeler/topology/wiring.h"

namespace pinion {

Arrangement::Arrangement(const Patchwork& work, const Search& search, const Scale& scale, const Context& context,
                         Inspection* inspection)
    : work_(work) {
    // With 52 random bits in a nudge, even a second attempt is practically never needed.
    constexpr Index mostAttempts = 8;
    for (Index attempt = 0; attempt < mostAttempts; ++attempt) {
        try {
            const Nudges nudges(scale, attempt, search.isOfOneBody());
            TrianglePairs pairs = findDirtyFaces(work_, search, nudges, context);
            const DirtyTriangles triangles(work_, nudges);
            const Crossings crossings(work_, triangles, nudges, std::move(pairs), context);
            const Rays rays(work_, search, nudges, windings_);
            Pieces wound = windPieces(work_, triangles, crossings, search, rays, windings_, context);
            cleanFaces_ = CleanFaces(work_, search, wound.cleanNeighbors, rays);
            pieces_ = std::move(wound.pieces);
            if (inspection != nullptr) {
                recordSurfaceLoops(work_, triangles, crossings, *inspection);
            }
            return;
        } catch (const Coincidence&) {
            work_ = work;
        }
    }
    throw Error("The operands coincide however they are nudged. This is a fault in Pinion.");
}

std::vector<LooseFace> Arrangement::select(const Patchwork& work, const Rule& rule, const Scale& scale) const {
    const std::vector<FaceRef>& faces = work.dirtyFaces();
    constexpr Index piecesPerChunk = 4096;
    std::vector<int> counts(pieces_.size());
    forEachIndex(sizeOf(pieces_), piecesPerChunk, [&](Index k) {
        const Piece& piece = pieces_[k];
        const Winding front = windings_[piece.winding];
        const Index operand = faces[piece.face].operand;
        counts[k] = piece.otherFace == noIndex ? rule.countOfFace(front, operand)
                                               : rule.countOfCrossing(front, operand, faces[piece.otherFace].operand);
    });
    std::vector<Index> uses;  // Twice a piece, and one more for its use in the other face.
    uses.reserve(pieces_.size());
    for (const Index k : indicesOf(pieces_)) {
        if (counts[k] != 0) {
            uses.push_back(2 * k);
            if (pieces_[k].otherFace != noIndex) {
                uses.push_back((2 * k) + 1);
            }
        }
    }
    const auto usesOf = Rows<Index>::grouped(sizeOf(faces), uses, [&](Index use) {
        return use % 2 == 0 ? pieces_[use / 2].face : pieces_[use / 2].otherFace;
    });

    std::vector<LooseFace> outlines(faces.size());
    const auto weigh = [&](Index k) { return usesOf[k].size() + 1; };
    forEachIndexByWeight(sizeOf(faces), piecesPerChunk, weigh, [&](Index k) {
        outlines[k].surface = work.surfaceOf(faces[k]);
        outlines[k].surface.merges = true;
        Chain& chain = outlines[k].chain;
        chain.reserve(usesOf[k].size());
        for (const Index use : usesOf[k]) {
            chain.add(pieces_[use / 2].ends, use % 2 == 0 ? counts[use / 2] : -counts[use / 2]);
        }
        chain.normalize();
        // Heights over a huge cutter's plane would drown in the rounding of its anchor.
        if (Plane& plane = outlines[k].surface.plane; !chain.empty() && scale.isFarBeyond(plane.anchor)) {
            plane.anchor = plane.snapped(work.points()[chain.links().front().ends.from]);
        }
    });
    return outlines;
}

Body Arrangement::resultFrom(Patchwork work, const Rule& rule, const Scale& scale, const Context& context) const {
    cleanFaces_.decideFates(work, rule, windings_);
    std::vector<LooseFace> outlines = select(work, rule, scale);
    if (std::ranges::any_of(outlines,
                            [&](const LooseFace& each) { return each.surface.color != outlines[0].surface.color; })) {
        std::vector<LooseFace> sources;
        for (const Index k : indicesOf(outlines)) {
            const FaceRef face = work.dirtyFaces()[k];
            work.addOutline(face, rule.facingOf(face.operand),
                            sources.emplace_back(LooseFace{outlines[k].surface, {}, true}).chain);
        }
        outlines.insert(outlines.begin(), sources.begin(), sources.end());
    }
    Body body = settle(work, std::move(outlines), scale, context);
    Wiring(body).records().everted = rule.resultIsEverted();
    return body;
}

void Arrangement::tagFacets(const Rule& rule, const Scale& scale, const Context& context,
                            Inspection& inspection) const {
    Patchwork work = work_;
    cleanFaces_.decideFates(work, rule, windings_);
    addCleanFacets(work, inspection);
    addDirtyFacets(work, select(work, rule, scale), scale, context, inspection);
}

}  // namespace pinion
