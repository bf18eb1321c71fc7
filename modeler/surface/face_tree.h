#pragma once

#include "modeler/geometry/box_tree.h"
#include "modeler/topology/body.h"

/// The spatial search over a body's faces: a tree for each block of faces, and one over the blocks. They are made on
/// first use and kept with the blocks, so an edit rebuilds only the trees of the blocks that it writes.
namespace pinion {

/// The ids are those of faces.
const BoxTree& faceTreeOf(const Body& body, Index block);
/// The ids are those of blocks.
const BoxTree& blockTreeOf(const Body& body);

Box boundsOf(const Body& body);
Box boundsOf(const Body& body, FaceId face);

/// The distance below which things touch in this body.
double toleranceOf(const Body& body);

template <class Visit>
void forEachFaceNear(const Body& body, const Box& box, const Visit& visit) {
    blockTreeOf(body).forEachOverlapping(box, [&](Index block) {
        faceTreeOf(body, block).forEachOverlapping(box, [&](Index face) { visit(FaceId{face}); });
    });
}

/// Visits the faces whose boxes are `wanted`. That test must also pass every box round a wanted one.
template <class Wanted, class Visit>
void forEachFaceWhere(const Body& body, const Wanted& wanted, const Visit& visit) {
    blockTreeOf(body).forEach(wanted, [&](Index block) {
        faceTreeOf(body, block).forEach(wanted, [&](Index face) { visit(FaceId{face}); });
    });
}

/// Visits a face of `first` and a face of `second` wherever their boxes come within `margin`.
template <class Visit>
void forEachFacePair(const Body& first, const Body& second, double margin, const Visit& visit) {
    const BoxTree& firstBlocks = blockTreeOf(first);
    const BoxTree& secondBlocks = blockTreeOf(second);
    firstBlocks.forEachPair(secondBlocks, margin, [&](Index a, Index b) {
        faceTreeOf(first, a).forEachPair(faceTreeOf(second, b), margin,
                                         [&](Index f, Index g) { visit(FaceId{f}, FaceId{g}); });
    });
}

/// Visits each two different faces of one body whose boxes come within `margin`, once.
template <class Visit>
void forEachFacePair(const Body& body, double margin, const Visit& visit) {
    const auto visitFaces = [&](Index f, Index g) { visit(FaceId{f}, FaceId{g}); };
    for (Index block = 0; block < body.records().faces.blockCount(); ++block) {
        faceTreeOf(body, block).forEachPairWithin(margin, visitFaces);
    }
    blockTreeOf(body).forEachPairWithin(
        margin, [&](Index a, Index b) { faceTreeOf(body, a).forEachPair(faceTreeOf(body, b), margin, visitFaces); });
}

}  // namespace pinion
