#include "modeler/surface/face_checks.h"

#include <algorithm>

#include "modeler/core/parallel.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/topology/wiring.h"

namespace pinion {

void refitPlanes(Body& body, std::span<const FaceId> faces, double tolerance) {
    const Body original = body;
    for (const FaceId face : faces) {
        const FittedPlane& stored = original.records().faces[face].plane;
        const FittedPlane fitted = original.fittedPlane(face);
        const bool fits = glm::dot(stored.normal, fitted.normal) > parallelNormals &&
                          std::ranges::all_of(original.corners(face), [&](Corner corner) {
                              return std::abs(stored.height(original.position(corner))) <= tolerance;
                          });
        if (!fits) {
            Wiring(body).touch(face).plane = fitted;
        }
    }
    Wiring(body).records().checked = true;
}

bool isDegenerate(const Body& body, FaceId face, double tolerance) {
    double perimeter = 0;
    for (const Corner corner : body.corners(face)) {
        const double length = glm::distance(body.position(corner), body.position(body.head(corner)));
        if (length <= tolerance || body.face(corner.mate()) == face) {
            return true;
        }
        perimeter += length;
    }
    return 4 * body.fittedPlane(face).area <= tolerance * perimeter;
}

std::vector<FaceId> facesWhere(const Body& body, const std::function<bool(FaceId)>& test) {
    constexpr Index blocksPerChunk = 8;
    const auto& faces = body.records().faces;
    return gather<FaceId>(faces.blockCount(), blocksPerChunk, [&](Index first, Index end, auto& found) {
        for (Index block = first; block < end; ++block) {
            faces.forEachIn(block, [&](FaceId face) {
                if (test(face)) {
                    found.push_back(face);
                }
            });
        }
    });
}

}  // namespace pinion
