#include "modeler/boolean/repair.h"

#include "modeler/boolean/facets/arrangement.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/surface/twin_edges.h"
#include "modeler/topology/wiring.h"

namespace pinion {

Body repair(const Body& body, const Context& context) {
    if (body.empty()) {
        Body nothing = body;
        Wiring(nothing).records().checked = true;
        return nothing;
    }
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    context.throwIfCancelled();
    Body flattened = body;
    if (!body.checked()) {
        flattenFaces(flattened, scale.tolerance);
        context.throwIfCancelled();
        refitPlanes(flattened, std::vector(flattened.faces().begin(), flattened.faces().end()), scale.tolerance);
    }
    context.throwIfCancelled();
    // Triangles with two common corners are taken to be neighbours, which cannot cross.
    const std::vector<FaceId> divided = separateTwinEdges(flattened);
    context.throwIfCancelled();
    const std::span<const Body> operands(&flattened, 1);
    Patchwork work(operands);
    for (const FaceId face : divided) {
        work.makeDirty({0, face});
    }
    for (const FaceId face :
         facesWhere(flattened, [&](FaceId f) { return isDegenerate(flattened, f, scale.tolerance); })) {
        work.makeDirty({0, face});
    }
    context.throwIfCancelled();
    return Arrangement(work, Search(operands, scale.margin()), scale, context)
        .result(Rule::positive(body), scale, context);
}

}  // namespace pinion
