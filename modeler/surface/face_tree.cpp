#include "modeler/surface/face_tree.h"

#include "modeler/geometry/tolerance.h"

namespace pinion {

const BoxTree& faceTreeOf(const Body& body, Index block) {
    const auto& faces = body.records().faces;
    return faces.blockCache(block).get([&] {
        const Index first = block * poolBlockSize;
        const Index last = std::min(first + poolBlockSize, faces.slots());
        std::vector<BoxTree::Item> items;
        items.reserve(last - first);
        for (FaceId face{first}; face.index < last; ++face.index) {
            if (faces.contains(face)) {
                items.push_back({boundsOf(body, face), face.index});
            }
        }
        return BoxTree(std::move(items));
    });
}

const BoxTree& blockTreeOf(const Body& body) {
    static const BoxTree none;
    if (body.empty()) {
        return none;
    }
    return body.records().faces.cache().get([&] {
        std::vector<BoxTree::Item> items;
        for (Index block = 0; block < body.records().faces.blockCount(); ++block) {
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
    for (const Corner corner : body.corners(face)) {
        box.add(body.position(corner));
    }
    return box;
}

double toleranceOf(const Body& body) {
    return toleranceOf(boundsOf(body), body.precision());
}

}  // namespace pinion
