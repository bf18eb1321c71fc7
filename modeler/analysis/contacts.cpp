#include "modeler/analysis/contacts.h"

#include <algorithm>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/search/ray.h"
#include "modeler/geometry/separation.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// One of a face's triangles.
struct Shard {
    std::array<Corner, 3> corners{};
    std::array<VertexId, 3> vertices{};
    Triangle points{};

    Shard(const Body& body, std::span<const Corner> triangle) {
        for (const Index k : {0, 1, 2}) {
            corners[k] = triangle[k];
            vertices[k] = body.vertex(triangle[k]);
            points[k] = body.position(triangle[k]);
        }
    }

    bool has(VertexId vertex) const { return std::ranges::count(vertices, vertex) > 0; }

    void turn() {
        std::ranges::rotate(corners, corners.begin() + 1);
        std::ranges::rotate(vertices, vertices.begin() + 1);
        std::ranges::rotate(points, points.begin() + 1);
    }
};

/// True only if the side opposite the first corner of `own` is more than `margin` from `other`.
bool farSideClears(const Triangle& own, const Triangle& other, double margin) {
    const auto separates = [&](const Vec3& axis) { return apartAlong(axis, std::span(own).subspan(1), other, margin); };
    const Vec3 normal = areaVector(other);
    const Vec3 along = own[2] - own[1];
    return separates(normal) || separates(glm::cross(normal, along)) ||
           std::ranges::any_of(std::array{other[1] - other[0], other[2] - other[1], other[0] - other[2]},
                               [&](const Vec3& side) {
                                   return separates(glm::cross(normal, side)) || separates(glm::cross(along, side));
                               });
}

bool sidePierces(const Triangle& own, const Triangle& other, double margin) {
    const Plane plane = fitPlane(areaVector(other), other[0]);
    const auto isWellInside = [&](const Vec3& point) {
        return std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
            return glm::dot(unit(glm::cross(plane.normal, other[(k + 1) % 3] - other[k])), point - other[k]) > margin;
        });
    };
    return std::ranges::any_of(std::array{0, 1, 2}, [&](int k) {
        const Vec3& from = own[k];
        const Vec3& to = own[(k + 1) % 3];
        return plane.height(from) * plane.height(to) < 0 &&
               std::min(std::abs(plane.height(from)), std::abs(plane.height(to))) > margin &&
               isWellInside(plane.crossing(from, to));
    });
}

/// Both start with their common side, which must be an edge between their faces, about which they do not fold shut.
bool openFromEdge(const Shard& a, const Shard& b, double margin) {
    const Vec3 first = areaVector(a.points);
    const Vec3 second = areaVector(b.points);
    return a.corners[0].mate() == b.corners[0] &&
           (glm::dot(first, second) > 0 || (std::abs(glm::dot(unit(first), b.points[2] - a.points[0])) > margin &&
                                            std::abs(glm::dot(unit(second), a.points[2] - a.points[0])) > margin));
}

SelfContact contactOfShards(Shard a, Shard b, double margin) {
    const auto common = std::ranges::count_if(a.vertices, [&](VertexId vertex) { return b.has(vertex); });
    const auto putCommonFirst = [](Shard& own, const Shard& other) {
        while (!other.has(own.vertices[0]) || other.has(own.vertices[2])) {
            own.turn();
        }
    };
    bool clear = common == 0 && apart(a.points, b.points, margin);
    if (common == 1 || common == 2) {
        putCommonFirst(a, b);
        putCommonFirst(b, a);
        clear = common == 2 ? openFromEdge(a, b, margin)
                            : farSideClears(a.points, b.points, margin) && farSideClears(b.points, a.points, margin);
    }
    if (clear) {
        return SelfContact::None;
    }
    const bool crosses = sidePierces(a.points, b.points, 8 * margin) || sidePierces(b.points, a.points, 8 * margin);
    return crosses ? SelfContact::Crossing : SelfContact::Doubtful;
}

SelfContact contactOfParts(const Body& body, const Parts& few, const Parts& many, double margin) {
    SelfContact worst = SelfContact::None;
    for (const Index part : indicesOf(few)) {
        const Shard shard(body, few[part]);
        const Box box = boxAround(shard.points).grown(margin);
        many.forEachNear(box, [&](Index near) {
            if (const Shard other(body, many[near]); box.overlaps(boxAround(other.points))) {
                worst = std::max(worst, contactOfShards(shard, other, margin));
            }
        });
    }
    return worst;
}

}  // namespace

ContactFinding findSelfContact(const Body& body, std::span<const FaceId> faces, const Context& context) {
    const double margin = toleranceOf(body);
    for (const FaceId face : faces) {
        if (isDegenerate(body, face, margin)) {
            return {SelfContact::Doubtful, face};
        }
    }
    ContactFinding worst;
    for (Index k = 0; k < faces.size() && worst.contact != SelfContact::Crossing; ++k) {
        context.progress("Checking the result", k, faces.size());
        const FaceId face = faces[k];
        const Parts own(body, face, PartShape::Triangles);
        forEachFaceNear(body, boundsOf(body, face).grown(margin), [&](FaceId near) {
            if (near > face || !std::ranges::binary_search(faces, near)) {
                const Parts other(body, near, PartShape::Triangles);
                const SelfContact contact = own.size() <= other.size() ? contactOfParts(body, own, other, margin)
                                                                       : contactOfParts(body, other, own, margin);
                worst = contact > worst.contact ? ContactFinding{contact, face} : worst;
            }
        });
    }
    return worst;
}

FaceId findMisplacedFace(const Body& body, const Box& box) {
    std::vector<FaceId> near;
    std::vector<bool> undecided(body.records().faces.slots());
    forEachFaceNear(body, box, [&](FaceId face) {
        near.push_back(face);
        undecided[face.index] = true;
    });
    const std::span<const Body> operands(&body, 1);
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    const Patchwork work(operands);
    const Search search(operands, scale.margin());
    const Nudges nudges(scale, 0, true);
    WindingTable windings;
    const Rays rays(work, search, nudges, windings);
    for (const FaceId seed : near) {
        if (!undecided[seed.index]) {
            continue;
        }
        if (!windings[rays.windingBefore(0, Parts(body, seed, PartShape::Triangles)[0])].empty()) {
            return seed;
        }
        // One ray speaks for all faces that hang together.
        for (std::vector pending{seed}; !pending.empty();) {
            const FaceId face = pending.back();
            pending.pop_back();
            for (const Corner side : body.corners(face)) {
                if (const FaceId across = body.face(side.mate()); undecided[across.index]) {
                    undecided[across.index] = false;
                    pending.push_back(across);
                }
            }
        }
    }
    return {};
}

bool onlyTouched(const Body& body, const Body& repaired) {
    const Measures before = measuresOf(body);
    return repaired.checked() && !repaired.empty() &&
           std::abs(measuresOf(repaired).volume - before.volume) <= toleranceOf(body) * before.area;
}

}  // namespace pinion
