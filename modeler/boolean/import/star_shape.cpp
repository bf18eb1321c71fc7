#include "modeler/boolean/import/star_shape.h"

#include <algorithm>

#include "modeler/geometry/passage.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// Visits triangles that wind as the face does, though they may reach beyond it.
template <class Visit>
void forEachFanTriangle(const Body& body, FaceId face, const Visit& visit) {
    for (const LoopId loop : body.loops(face)) {
        const Corner first = body.corner(loop);
        for (Corner side = body.next(first); side != first && body.next(side) != first; side = body.next(side)) {
            visit(Triangle{body.position(first), body.position(side), body.position(body.next(side))});
        }
    }
}

/// Any point would do, so the faces of a large body are only sampled.
Vec3 roughCentroidOf(const Body& body) {
    constexpr Index enoughFaces = 65536;
    const Index stride = 1 + (body.records().faces.slots() / enoughFaces);
    const Vec3 origin = boundsOf(body).center();
    Vec3 moment(0);
    double volume = 0;
    for (FaceId face{0}; face.index < body.records().faces.slots(); face.index += stride) {
        if (body.contains(face)) {
            forEachFanTriangle(body, face, [&](const Triangle& triangle) {
                const double share = glm::dot(triangle[0] - origin, areaVector(triangle));
                volume += share;
                moment += share * (triangle[0] + triangle[1] + triangle[2] - 3.0 * origin) / 4.0;
            });
        }
    }
    return volume > 0 ? origin + moment / volume : origin;
}

}  // namespace

bool isStarShaped(const Body& body, double depth) {
    const Vec3 center = roughCentroidOf(body);
    if (!std::ranges::all_of(body.faces(), [&](FaceId face) { return body.plane(face).height(center) < -depth; })) {
        return false;
    }
    int winding = 0;
    forEachFaceNear(body, boxOfRayFrom(center), [&](FaceId face) {
        forEachFanTriangle(body, face, [&](const Triangle& triangle) { winding += passageAlongX(triangle, center); });
    });
    return winding == 1;
}

}  // namespace pinion
