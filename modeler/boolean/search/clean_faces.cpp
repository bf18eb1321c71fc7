#include "modeler/boolean/search/clean_faces.h"

#include "modeler/surface/face_tree.h"

namespace pinion {

CleanFaces::CleanFaces(const Patchwork& work, const Search& search, std::span<const FaceWinding> known,
                       const Rays& rays)
    : undecided_(work.operandCount()) {
    std::vector<FaceRef> near;
    for (const Index operand : indicesOf(undecided_)) {
        undecided_[operand].resize(work.body(operand).records().faces.slots());
        for (const Index neighbor : search.neighborsOf(operand)) {
            forEachFaceNear(work.body(operand), search.reachOfNeighbor(operand, neighbor), [&](FaceId face) {
                if (!work.isDirty({operand, face}) && !undecided_[operand][face.index]) {
                    undecided_[operand][face.index] = true;
                    near.push_back({operand, face});
                }
            });
        }
    }
    for (const FaceWinding& seed : known) {
        if (undecided_[seed.face.operand][seed.face.face.index]) {
            spread(work, seed);
        }
    }
    for (const FaceRef face : near) {
        if (undecided_[face.operand][face.face.index]) {
            const Parts triangles(work.body(face.operand), face.face, PartShape::Triangles);
            spread(work, {face, rays.windingBefore(face.operand, triangles[0])});
        }
    }
}

void CleanFaces::spread(const Patchwork& work, FaceWinding seed) {
    const Body& body = work.body(seed.face.operand);
    std::vector<bool>& undecided = undecided_[seed.face.operand];
    std::size_t visited = patches_.items().size();
    const auto reach = [&](FaceId face) {
        if (undecided[face.index]) {
            undecided[face.index] = false;
            patches_.push(face);
        }
    };
    for (reach(seed.face.face); visited < patches_.items().size(); ++visited) {
        for (const Corner corner : body.corners(patches_.items()[visited])) {
            reach(body.face(corner.mate()));
        }
    }
    patches_.endRow();
    seeds_.push_back(seed);
}

void CleanFaces::decideFates(Patchwork& work, const Rule& rule, const WindingTable& windings) const {
    for (const Index operand : indicesOf(undecided_)) {
        work.setDistantFate(operand, fateOfCount(rule.countOfFace({}, operand)));
    }
    for (const Index patch : indicesOf(seeds_)) {
        const Index operand = seeds_[patch].face.operand;
        const Fate fate = fateOfCount(rule.countOfFace(windings[seeds_[patch].winding], operand));
        for (const FaceId face : patches_[patch]) {
            work.setFate({operand, face}, fate);
        }
    }
}

}  // namespace pinion
