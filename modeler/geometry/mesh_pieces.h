#pragma once

#include <ranges>
#include <span>
#include <vector>

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/mesh.h"

namespace pinion {

/// What some faces of a mesh enclose. It is negative if they are inside out.
template <class Faces>
double volumeWithin(const Mesh& mesh, const Faces& faces) {
    double thrice = 0;
    for (const Index face : faces) {
        const std::span<const Index> loop = mesh.faces[face];
        const Vec3& apex = mesh.points[mesh.faces[faces.front()].front()];
        thrice += glm::dot(mesh.points[loop.front()] - apex, areaVectorOf(loop, mesh.points));
    }
    return thrice / 3;
}

/// Copies some faces of a mesh at a time, with only the points that they use. The mesh must outlive it.
class FaceCopier {
public:
    explicit FaceCopier(const Mesh& whole) : whole_(&whole), placeOf_(whole.points.size(), noIndex) {}

    Mesh copy(std::span<const Index> faces);

private:
    const Mesh* whole_;
    std::vector<Index> placeOf_;
};

/// Tells which points some faces of a mesh wind round. The mesh must outlive it.
class FaceEnclosure {
public:
    FaceEnclosure(const Mesh& mesh, std::span<const Index> faces);

    bool windsRound(const Vec3& point) const;
    /// True only if no face enters the box.
    bool avoids(const Box& box) const;

private:
    const Mesh* mesh_;
    BoxTree tree_;
};

}  // namespace pinion
