#include "modeler/geometry/mesh_pieces.h"

#include <utility>

#include "modeler/geometry/passage.h"

namespace pinion {

Mesh FaceCopier::copy(std::span<const Index> faces) {
    Mesh piece;
    piece.precision = whole_->precision;
    std::vector<Index> used;
    for (const Index face : faces) {
        for (const Index point : whole_->faces[face]) {
            if (placeOf_[point] == noIndex) {
                placeOf_[point] = sizeOf(piece.points);
                piece.points.push_back(whole_->points[point]);
                used.push_back(point);
            }
            piece.faces.push(placeOf_[point]);
        }
        piece.faces.endRow();
        if (!whole_->colors.empty()) {
            piece.colors.push_back(whole_->colors[face]);
        }
    }
    for (const Index point : used) {
        placeOf_[point] = noIndex;
    }
    return piece;
}

FaceEnclosure::FaceEnclosure(const Mesh& mesh, std::span<const Index> faces) : mesh_(&mesh) {
    std::vector<BoxTree::Item> items;
    items.reserve(faces.size());
    for (const Index face : faces) {
        const auto positionOf = [&](Index point) { return mesh.points[point]; };
        items.push_back({boxAround(mesh.faces[face] | std::views::transform(positionOf)), face});
    }
    tree_ = BoxTree(std::move(items));
}

bool FaceEnclosure::avoids(const Box& box) const {
    bool isClear = true;
    tree_.forEach([&](const Box& other) { return isClear && box.overlaps(other); }, [&](Index) { isClear = false; });
    return isClear;
}

bool FaceEnclosure::windsRound(const Vec3& point) const {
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

}  // namespace pinion
