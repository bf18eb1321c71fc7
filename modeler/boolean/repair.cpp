#include "modeler/boolean/repair.h"

#include <algorithm>

#include "modeler/boolean/facets/arrangement.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/surface/twin_edges.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// A face keeps its plane unless an edit has moved it, because a fragment's own normal may be noise.
void refitPlanes(Body& body, double tolerance) {
    const Body original = body;
    for (const FaceId face : original.faces()) {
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

/// True of a face that is thinner than the tolerance, or has a short edge, a spur, a bridge or a lone vertex.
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

}  // namespace

Body repair(const Body& body, const Context& context) {
    if (body.empty()) {
        Body nothing = body;
        Wiring(nothing).records().checked = true;
        return nothing;
    }
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    Body flattened = body;
    if (!body.checked()) {
        flattenFaces(flattened, scale.tolerance);
        refitPlanes(flattened, scale.tolerance);
    }
    // Triangles with two common corners are taken to be neighbours, which cannot cross.
    const std::vector<FaceId> divided = separateTwinEdges(flattened);
    const std::span<const Body> operands(&flattened, 1);
    Patchwork work(operands);
    for (const FaceId face : divided) {
        work.makeDirty({0, face});
    }
    for (const FaceId face : flattened.faces()) {
        if (isDegenerate(flattened, face, scale.tolerance)) {
            work.makeDirty({0, face});
        }
    }
    return Arrangement(work, Search(operands, scale.margin()), scale, context)
        .result(Rule::positive(body), scale, context);
}

}  // namespace pinion
