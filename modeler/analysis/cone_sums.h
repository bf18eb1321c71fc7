#pragma once

#include "modeler/analysis/figures.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Sums over the tetrahedra between a body's triangles and an apex. With the apex near the vertices and each triangle
/// measured from its own corner, distance from the origin costs no accuracy.
class ConeSums {
public:
    explicit ConeSums(const Vec3& apex) : apex_(apex) {}

    /// A face that is further than `tolerance` from planar counts as the triangles that define it.
    void addFace(const Body& body, FaceId face, double tolerance);
    /// `other` must have the same apex.
    void add(const ConeSums& other);

    Measures measures(const Box& bounds) const;

private:
    /// Returns twice the triangle's area vector.
    Vec3 addTriangle(const Vec3& a, const Vec3& b, const Vec3& c);
    void addPlanarFace(const Body& body, FaceId face);
    void addWarpedFace(const Body& body, FaceId face);

    Vec3 apex_;
    double twiceArea_ = 0;
    double sixVolumes_ = 0;
    Vec3 moment_{0.0};
};

}  // namespace pinion
