#include "modeler/editing/moved_planes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "modeler/surface/face_tree.h"

namespace pinion {

MovedPlanes::MovedPlanes(const Body& solid, const std::vector<double>& shifts)
    : center_(boundsOf(solid).center()), reach_(glm::length(boundsOf(solid).size())) {
    std::vector<BoxTree::Item> items;
    for (const FaceId face : solid.faces()) {
        Plane plane = solid.plane(face);
        plane.anchor += shifts[face.index] * plane.normal;
        items.push_back({{keyOf(plane), keyOf(plane)}, sizeOf(planes_)});
        planes_.push_back(plane);
    }
    keys_ = BoxTree(std::move(items));
}

Vec3 MovedPlanes::keyOf(const Plane& plane) const {
    return plane.normal * (2 + std::atan(plane.height(center_) / reach_));
}

int MovedPlanes::facingOf(const Body& body, FaceId face, double tolerance) const {
    constexpr double nearKeys = 1e-4;
    const FittedPlane own = body.plane(face);
    int facing = 0;
    const auto offer = [&](Index place) {
        const Plane& plane = planes_[place];
        const auto isIn = [&](Corner corner) { return std::abs(plane.height(body.position(corner))) <= tolerance; };
        if (facing != 1 && std::ranges::all_of(body.corners(face), isIn)) {
            facing = glm::dot(plane.normal, own.normal) < 0 ? -1 : 1;
        }
    };
    keys_.forEachOverlapping(Box{keyOf(own), keyOf(own)}.grown(nearKeys), offer);
    // Few faces have turned over, or are so thin that their normals are noise.
    if (facing != 1) {
        std::ranges::for_each(indicesOf(planes_), offer);
    }
    return facing;
}

}  // namespace pinion
