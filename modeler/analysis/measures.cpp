#include "modeler/analysis/measures.h"

#include "modeler/analysis/cone_sums.h"
#include "modeler/analysis/survey.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/topology/shells.h"

namespace pinion {

Counts countsOf(const Body& body) {
    return countsOf(body, shellsOf(body).size());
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
