#include "modeler/surface/face_tree.h"

#include "modeler/geometry/tolerance.h"

namespace pinion {

const BoxTree& faceTreeOf(const Body& body, Index block) {
    const auto& faces = body.records().faces;
    return faces.blockCache(block).get([&] {
        std::vector<BoxTree::Item> items;
        items.reserve(faces.sizeOfBlock(block));
        faces.forEachIn(block, [&](FaceId face) { items.push_back({boundsOf(body, face), face.index}); });
        return BoxTree(std::move(items));
    });
}

const BoxTree& blockTreeOf(const Body& body) {
    static const BoxTree none;
    if (body.empty()) {
        return none;
    }
    const auto& faces = body.records().faces;
    return faces.cache().get([&] {
        constexpr Index blocksPerChunk = 8;
        std::vector<Index> bare;
        for (Index block = 0; faces.blockCount() > blocksPerChunk && block < faces.blockCount(); ++block) {
            if (!faces.blockCache(block).isMade()) {
                bare.push_back(block);
            }
        }
        forEachIndex(sizeOf(bare), blocksPerChunk, [&](Index k) { faceTreeOf(body, bare[k]); });
        std::vector<BoxTree::Item> items;
        items.reserve(faces.blockCount());
        for (Index block = 0; block < faces.blockCount(); ++block) {
            if (const BoxTree& tree = faceTreeOf(body, block); !tree.empty()) {
                items.push_back({tree.bounds(), block});
            }
        }
        return BoxTree(std::move(items));
    });
}

Box boundsOf(const Body& body) {
    return blockTreeOf(body).bounds();
}

Box boundsOf(const Body& body, FaceId face) {
    Box box;
    for (const LoopId loop : body.loops(face)) {
        for (const Corner corner : body.corners(loop)) {
            box.add(body.position(corner));
        }
    }
    return box;
}

double toleranceOf(const Body& body) {
    return toleranceOf(boundsOf(body), body.precision());
}

}  // namespace pinion
