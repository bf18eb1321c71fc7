#include "modeler/boolean/facets/arrangement.h"

#include <algorithm>

#include "modeler/boolean/facets/tags.h"
#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/settle/settle.h"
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
            const std::vector<TrianglePair> pairs = findDirtyFaces(work_, search, nudges, context);
            const DirtyTriangles triangles(work_, nudges);
            const Crossings crossings(work_, triangles, nudges, pairs, context);
            const Rays rays(work_, search, nudges, windings_);
            Pieces wound = windPieces(work_, triangles, crossings, rays, windings_, context);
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
    std::vector<LooseFace> outlines;
    outlines.reserve(faces.size());
    for (const FaceRef face : faces) {
        outlines.push_back({work.surfaceOf(face), {}});
        outlines.back().surface.merges = true;
    }
    for (const Piece& piece : pieces_) {
        const Winding front = windings_[piece.winding];
        const Index operand = faces[piece.face].operand;
        if (piece.otherFace == noIndex) {
            outlines[piece.face].chain.add(piece.ends, rule.countOfFace(front, operand));
        } else {
            const int count = rule.countOfCrossing(front, operand, faces[piece.otherFace].operand);
            outlines[piece.face].chain.add(piece.ends, count);
            outlines[piece.otherFace].chain.add(piece.ends, -count);
        }
    }
    for (const Index k : indicesOf(outlines)) {
        Chain& chain = outlines[k].chain;
        chain.normalize();
        // Heights over a huge cutter's plane would drown in the rounding of its anchor.
        if (Plane& plane = outlines[k].surface.plane; !chain.empty() && scale.isFarBeyond(plane.anchor)) {
            plane.anchor = plane.snapped(work.points()[chain.links().front().ends.from]);
        }
    }
    return outlines;
}

Body Arrangement::result(const Rule& rule, const Scale& scale, const Context& context) const {
    Patchwork work = work_;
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
