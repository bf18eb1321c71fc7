#include "modeler/analysis/measures.h"

#include <algorithm>

#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_triangles.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

/// Sums over the tetrahedra between a body's triangles and an apex. With the apex among the vertices and each triangle
/// measured from its own corner, distance from the origin costs no accuracy.
class ConeSums {
public:
    explicit ConeSums(const Vec3& apex) : apex_(apex) {}

    /// Returns twice the triangle's area vector.
    Vec3 add(const Vec3& a, const Vec3& b, const Vec3& c) {
        const Vec3 base = a - apex_;
        const Vec3 twiceArea = glm::cross(b - a, c - a);
        const double weight = glm::dot(base, twiceArea);
        sixVolumes_ += weight;
        moment_ += weight * (3.0 * base + (b - a) + (c - a));
        return twiceArea;
    }

    double volume() const { return sixVolumes_ / 6; }
    Vec3 centroid() const { return apex_ + moment_ / (4 * sixVolumes_); }

private:
    Vec3 apex_;
    double sixVolumes_ = 0;
    Vec3 moment_{0.0};
};

/// Adds a fan of signed triangles, which is right for any planar face, and returns the face's area.
double addPlanarFace(const Body& body, FaceId face, ConeSums& sums) {
    const Vec3 anchor = body.position(body.corner(face));
    Vec3 twiceArea(0);
    for (const Corner c : body.corners(face)) {
        twiceArea += sums.add(anchor, body.position(c), body.position(body.head(c)));
    }
    return glm::length(twiceArea) / 2;
}

/// Adds the triangles that define a face which is not planar, and returns their area.
double addWarpedFace(const Body& body, FaceId face, ConeSums& sums) {
    std::vector<CornerTriangle> triangles;
    appendTriangles(body, face, triangles);
    double twiceArea = 0;
    for (const auto& [a, b, c] : triangles) {
        twiceArea += glm::length(sums.add(body.position(a), body.position(b), body.position(c)));
    }
    return twiceArea / 2;
}

bool isWarpedFace(const Body& body, FaceId face, double tolerance) {
    const Plane plane = body.fittedPlane(face);
    return std::ranges::any_of(body.vertices(face),
                               [&](VertexId v) { return std::abs(plane.height(body.position(v))) > tolerance; });
}

}  // namespace

Counts countsOf(const Body& body) {
    Counts counts{.vertices = static_cast<int>(body.vertexCount()),
                  .edges = static_cast<int>(body.edgeCount()),
                  .faces = static_cast<int>(body.faceCount()),
                  .rings = static_cast<int>(body.ringCount()),
                  .shells = static_cast<int>(shellsOf(body).size())};
    counts.handles = counts.shells - ((counts.vertices - counts.edges + counts.faces - counts.rings) / 2);
    return counts;
}

Measures measuresOf(const Body& body) {
    Measures measures;
    if (body.empty()) {
        return measures;
    }
    for (const VertexId v : body.vertices()) {
        measures.bounds.add(body.position(v));
    }
    const double tolerance = toleranceOf(measures.bounds, body.precision());
    ConeSums sums(measures.bounds.center());
    for (const FaceId face : body.faces()) {
        const bool warped = !body.checked() && isWarpedFace(body, face, tolerance);
        measures.area += warped ? addWarpedFace(body, face, sums) : addPlanarFace(body, face, sums);
    }
    measures.volume = sums.volume();
    const double rounding = 0x1p-50 * measures.area * largestMagnitude(measures.bounds.size());
    measures.centroid = std::abs(measures.volume) > rounding ? sums.centroid() : measures.bounds.center();
    return measures;
}

}  // namespace pinion
