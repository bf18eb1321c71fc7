#include "modeler/editing/slabs.h"

#include <algorithm>
#include <set>

#include "modeler/boolean/from_mesh.h"
#include "modeler/surface/face_triangles.h"

namespace pinion {
namespace {

/// The shortest move that takes a point forward by 1 over all the planes, or over the three that differ most.
Vec3 moveOverPlanes(std::vector<Vec3> normals) {
    constexpr double longestMiter = 16;
    Vec3 move(0);
    std::vector<Vec3> free = normals;  // What is left of each normal, across those that have been satisfied.
    for (int round = 0; round < 3; ++round) {
        const auto k = round == 0 ? 0 : std::ranges::max_element(free, {}, squaredLength) - free.begin();
        const Vec3 axis = free[k];
        if (squaredLength(axis) < 0x1p-50) {
            break;
        }
        const Vec3 step = round == 0 ? axis : axis * ((1 - glm::dot(normals[k], move)) / squaredLength(axis));
        if (glm::length(step) > longestMiter) {
            break;
        }
        move += step;
        for (Vec3& rest : free) {
            rest -= axis * (glm::dot(rest, axis) / squaredLength(axis));
        }
    }
    return move;
}

/// The corners round the vertex of `start` that can be reached without leaving the faces.
std::vector<Corner> fanAmong(const Body& body, Corner start, std::span<const FaceId> faces) {
    const auto isAmong = [&](Corner c) { return std::ranges::binary_search(faces, body.face(c)); };
    std::vector fan{start};
    Corner c = body.nextAtVertex(start);
    for (; c != start && isAmong(c); c = body.nextAtVertex(c)) {
        fan.push_back(c);
    }
    if (c != start) {
        for (c = body.next(start.mate()); isAmong(c); c = body.next(c.mate())) {
            fan.push_back(c);
        }
    }
    return fan;
}

Mesh slabMeshOf(const Body& body, std::span<const FaceId> group, double distance) {
    const std::map<Corner, Vec3> moves = outwardMoves(body, group);
    Mesh mesh;
    mesh.precision = body.precision();
    const auto low = [&](Corner c) { return body.position(c) + std::min(distance, 0.0) * moves.at(c); };
    const auto high = [&](Corner c) { return body.position(c) + std::max(distance, 0.0) * moves.at(c); };
    const auto add = [&](FaceId source, std::initializer_list<Vec3> points) {
        for (const Vec3& point : points) {
            mesh.faces.push(sizeOf(mesh.points));
            mesh.points.push_back(point);
        }
        mesh.faces.endRow();
        mesh.colors.push_back(body.color(source));
    };
    for (const FaceId face : group) {
        std::vector<CornerTriangle> triangles;
        appendTriangles(body, face, triangles);
        for (const auto& [a, b, c] : triangles) {
            add(face, {high(a), high(b), high(c)});
            add(face, {low(c), low(b), low(a)});
        }
        for (const Corner side : body.corners(face)) {
            if (!std::ranges::binary_search(group, body.face(side.mate()))) {
                add(face, {low(side), low(body.next(side)), high(body.next(side)), high(side)});
            }
        }
    }
    return mesh;
}

}  // namespace

std::map<Corner, Vec3> outwardMoves(const Body& body, std::span<const FaceId> faces) {
    std::map<Corner, Vec3> moves;
    for (const FaceId face : faces) {
        for (const Corner corner : body.corners(face)) {
            if (moves.contains(corner)) {
                continue;
            }
            const std::vector<Corner> fan = fanAmong(body, corner, faces);
            std::vector<Vec3> normals(fan.size());
            std::ranges::transform(fan, normals.begin(), [&](Corner c) { return body.plane(body.face(c)).normal; });
            const Vec3 move = moveOverPlanes(std::move(normals));
            for (const Corner c : fan) {
                moves[c] = move;
            }
        }
    }
    return moves;
}

std::vector<Body> slabsOf(const Body& body, std::span<const FaceId> faces, double distance, const Context& context) {
    std::vector<Body> slabs;
    for (std::set<FaceId> left(faces.begin(), faces.end()); !left.empty();) {
        std::vector group{left.extract(left.begin()).value()};
        for (std::size_t visited = 0; visited < group.size(); ++visited) {
            for (const Corner side : body.corners(group[visited])) {
                if (left.erase(body.face(side.mate())) > 0) {
                    group.push_back(body.face(side.mate()));
                }
            }
        }
        std::ranges::sort(group);
        slabs.push_back(fromMesh(slabMeshOf(body, group, distance), context).body);
    }
    return slabs;
}

}  // namespace pinion
