#include "modeler/analysis/cone_sums.h"

#include <algorithm>

#include "modeler/surface/face_triangles.h"

namespace pinion {
namespace {

bool isWarpedFace(const Body& body, FaceId face, double tolerance) {
    const Plane plane = body.fittedPlane(face);
    return std::ranges::any_of(body.vertices(face),
                               [&](VertexId v) { return std::abs(plane.height(body.position(v))) > tolerance; });
}

}  // namespace

void ConeSums::addFace(const Body& body, FaceId face, double tolerance) {
    if (!body.checked() && isWarpedFace(body, face, tolerance)) {
        addWarpedFace(body, face);
    } else {
        addPlanarFace(body, face);
    }
}

void ConeSums::add(const ConeSums& other) {
    twiceArea_ += other.twiceArea_;
    sixVolumes_ += other.sixVolumes_;
    moment_ += other.moment_;
}

Measures ConeSums::measures(const Box& bounds) const {
    Measures measures{.volume = sixVolumes_ / 6, .area = twiceArea_ / 2, .bounds = bounds};
    const double rounding = 0x1p-50 * measures.area * largestMagnitude(bounds.size());
    measures.centroid = std::abs(measures.volume) > rounding ? apex_ + moment_ / (4 * sixVolumes_) : bounds.center();
    return measures;
}

Vec3 ConeSums::addTriangle(const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 base = a - apex_;
    const Vec3 twiceArea = glm::cross(b - a, c - a);
    const double weight = glm::dot(base, twiceArea);
    sixVolumes_ += weight;
    moment_ += weight * (3.0 * base + (b - a) + (c - a));
    return twiceArea;
}

/// A fan of signed triangles is right for any planar face.
void ConeSums::addPlanarFace(const Body& body, FaceId face) {
    const Vec3 anchor = body.position(body.corner(face));
    Vec3 twiceArea(0);
    for (const Corner c : body.corners(face)) {
        twiceArea += addTriangle(anchor, body.position(c), body.position(body.head(c)));
    }
    twiceArea_ += glm::length(twiceArea);
}

void ConeSums::addWarpedFace(const Body& body, FaceId face) {
    std::vector<CornerTriangle> triangles;
    appendTriangles(body, face, triangles);
    for (const auto& [a, b, c] : triangles) {
        twiceArea_ += glm::length(addTriangle(body.position(a), body.position(b), body.position(c)));
    }
}

}  // namespace pinion
