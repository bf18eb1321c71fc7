#pragma once

#include <vector>

#include "modeler/geometry/box_tree.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The planes of a solid's faces, each moved along its normal. Every face of an offset must lie in one.
class MovedPlanes {
public:
    /// `shifts` is by face.
    MovedPlanes(const Body& solid, const std::vector<double>& shifts);

    /// 1 if the face lies in one of them, -1 if it does but has turned over, and 0 if it has left them all.
    int facingOf(const Body& body, FaceId face, double tolerance) const;

private:
    /// Near for planes that are nearly the same.
    Vec3 keyOf(const Plane& plane) const;

    Vec3 center_;
    double reach_;
    std::vector<Plane> planes_;
    BoxTree keys_;
};

}  // namespace pinion
