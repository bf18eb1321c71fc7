#include "modeler/analysis/measures.h"

#include <algorithm>

#include "modeler/analysis/cone_sums.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/geometry/tolerance.h"

namespace pinion {

Counts countsOf(const Body& body) {
    DisjointSets shells(body.records().faces.slots());
    for (const EdgeId edge : body.edges()) {
        shells.join(body.pface(edge).index, body.nface(edge).index);
    }
    const auto leads = [&](FaceId face) { return shells.leaderOf(face.index) == face.index; };
    return countsOf(body, static_cast<Index>(std::ranges::count_if(body.faces(), leads)));
}

Counts countsOf(const Body& body, Index shells) {
    Counts counts{.vertices = static_cast<int>(body.vertexCount()),
                  .edges = static_cast<int>(body.edgeCount()),
                  .faces = static_cast<int>(body.faceCount()),
                  .rings = static_cast<int>(body.ringCount()),
                  .shells = static_cast<int>(shells)};
    counts.handles = counts.shells - ((counts.vertices - counts.edges + counts.faces - counts.rings) / 2);
    return counts;
}

Measures measuresOf(const Body& body) {
    if (body.empty()) {
        return {};
    }
    Box bounds;
    for (const VertexId v : body.vertices()) {
        bounds.add(body.position(v));
    }
    const double tolerance = toleranceOf(bounds, body.precision());
    ConeSums sums(bounds.center());
    for (const FaceId face : body.faces()) {
        sums.addFace(body, face, tolerance);
    }
    return sums.measures(bounds);
}

}  // namespace pinion
