#include "modeler/analysis/places.h"

#include <algorithm>
#include <optional>

#include "modeler/analysis/nearest.h"
#include "modeler/geometry/separation.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"

namespace pinion {
namespace {

template <class Elements, class DistanceTo>
auto nearestAmong(const Elements& elements, const DistanceTo& distanceTo) {
    std::pair nearest(std::numeric_limits<double>::infinity(), std::ranges::range_value_t<Elements>{});
    for (const auto element : elements) {
        nearest = std::min(nearest, std::pair(distanceTo(element), element));
    }
    return nearest;
}

std::vector<Triangle> trianglesInSpace(const Body& body, FaceId face) {
    std::vector<CornerTriangle> corners;
    appendTriangles(body, face, corners);
    std::vector<Triangle> triangles(corners.size());
    std::ranges::transform(corners, triangles.begin(), [&](const CornerTriangle& each) {
        return Triangle{body.position(each[0]), body.position(each[1]), body.position(each[2])};
    });
    return triangles;
}

/// Of the area within a face or a loop.
template <class Region>
Vec3 centroidWithin(const Body& body, Region region, const Vec3& normal) {
    const Vec3 anchor = body.position(body.corner(region));
    Vec3 moment(0);
    double weight = 0;
    for (const Corner corner : body.corners(region)) {
        const Vec3 from = body.position(corner) - anchor;
        const Vec3 to = body.position(body.head(corner)) - anchor;
        const double twiceArea = glm::dot(glm::cross(from, to), normal);
        moment += twiceArea * (from + to);
        weight += 3 * twiceArea;
    }
    return weight == 0 ? anchor : anchor + moment / weight;
}

}  // namespace

double distanceToEdge(const Body& body, EdgeId edge, const Vec3& point) {
    return glm::distance(point, nearestOnLine({body.position(body.pvt(edge)), body.position(body.nvt(edge))}, point));
}

double distanceToFace(const Body& body, FaceId face, const Vec3& point) {
    double distance =
        nearestAmong(body.corners(face), [&](Corner c) {
            return c.hasEdge() ? distanceToEdge(body, c.edge(), point) : glm::distance(point, body.position(c));
        }).first;
    for (const Triangle& triangle : trianglesInSpace(body, face)) {
        if (const std::optional<Vec3> foot = footOn(triangle, point)) {
            distance = std::min(distance, glm::distance(point, *foot));
        }
    }
    return distance;
}

VertexId vertexAt(const Body& body, const Vec3& point) {
    return nearestAmong(body.vertices(), [&](VertexId v) { return glm::distance(body.position(v), point); }).second;
}

EdgeId edgeAt(const Body& body, const Vec3& point) {
    return nearestAmong(body.edges(), [&](EdgeId edge) { return distanceToEdge(body, edge, point); }).second;
}

FaceId faceWithin(const Body& body, const Vec3& point, double reach) {
    std::vector<FaceId> near;
    forEachFaceNear(body, Box{point, point}.grown(reach), [&](FaceId face) { near.push_back(face); });
    const auto [distance, nearest] = nearestAmong(near, [&](FaceId face) { return distanceToFace(body, face, point); });
    return distance <= reach ? nearest : FaceId{};
}

FaceId faceAt(const Body& body, const Vec3& point) {
    FaceId face;
    for (double reach = toleranceOf(body); !body.empty() && !face.valid(); reach *= 4) {
        face = faceWithin(body, point, reach);
    }
    return face;
}

Vec3 centroidOf(const Body& body, FaceId face) {
    return centroidWithin(body, face, body.plane(face).normal);
}

Vec3 centroidOf(const Body& body, LoopId loop) {
    return centroidWithin(body, loop, body.plane(body.face(loop)).normal);
}

Vec3 pointInside(const Body& body, FaceId face) {
    const std::vector<Triangle> triangles = trianglesInSpace(body, face);
    if (triangles.empty()) {
        return body.position(body.corner(face));
    }
    const auto [a, b, c] =
        std::ranges::max(triangles, {}, [](const Triangle& each) { return squaredLength(areaVector(each)); });
    return a + ((b - a) + (c - a)) / 3.0;
}

}  // namespace pinion
