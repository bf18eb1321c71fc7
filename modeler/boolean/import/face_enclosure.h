#pragma once

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/mesh.h"
#include "modeler/geometry/passage.h"

namespace pinion {

/// Tells which points some faces of a mesh wind round. The mesh must outlive it.
class FaceEnclosure {
public:
    FaceEnclosure(const Mesh& mesh, std::span<const Index> faces) : mesh_(&mesh) {
        std::vector<BoxTree::Item> items;
        items.reserve(faces.size());
        for (const Index face : faces) {
            const auto positionOf = [&](Index point) { return mesh.points[point]; };
            items.push_back({boxAround(mesh.faces[face] | std::views::transform(positionOf)), face});
        }
        tree_ = BoxTree(std::move(items));
    }

    bool windsRound(const Vec3& point) const {
        const std::vector<Vec3>& points = mesh_->points;
        int winding = 0;
        tree_.forEachOverlapping(boxOfRayFrom(point), [&](Index face) {
            const std::span<const Index> loop = mesh_->faces[face];
            for (std::size_t k = 2; k < loop.size(); ++k) {
                winding += passageAlongX({points[loop[0]], points[loop[k - 1]], points[loop[k]]}, point);
            }
        });
        return winding != 0;
    }

private:
    const Mesh* mesh_;
    BoxTree tree_;
};

}  // namespace pinion
