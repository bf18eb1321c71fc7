#include "tests/support/editing_checks.h"

#include <algorithm>

#include "modeler/analysis/places.h"
#include "modeler/boolean/repair.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"

namespace pinion::test {
namespace {

template <class Id>
std::vector<Id> foundAt(const Body& body, const std::vector<Vec3>& points, Id (*find)(const Body&, const Vec3&)) {
    std::vector<Id> found(points.size());
    std::ranges::transform(points, found.begin(), [&](const Vec3& point) { return find(body, point); });
    return found;
}

}  // namespace

double volumeOfSolid(const Body& body) {
    const Measures measures = measureSolid(body);
    expect(measures.volume > 0, "the volume is positive");
    Body unchecked = body;
    moveVertex(unchecked, *body.vertices().begin(), body.position(*body.vertices().begin()));
    const Measures repaired = measuresOf(repair(unchecked));
    const double slack = 64 * toleranceOf(body);
    expectClose(repaired.volume, measures.volume, "the volume after a repair", slack * measures.area);
    expectClose(repaired.area, measures.area, "the area after a repair", 64 * slack * std::sqrt(measures.area));
    return measures.volume;
}

QString figuresOf(const Body& body) {
    return QString::fromStdString(
        fmt::format("{:.9g}; {}/{}/{}", volumeOfSolid(body), body.vertexCount(), body.edgeCount(), body.faceCount()));
}

std::vector<VertexId> verticesAt(const Body& body, const std::vector<Vec3>& points) {
    return foundAt(body, points, vertexAt);
}

std::vector<EdgeId> edgesAt(const Body& body, const std::vector<Vec3>& points) {
    return foundAt(body, points, edgeAt);
}

std::vector<FaceId> facesAt(const Body& body, const std::vector<Vec3>& points) {
    return foundAt(body, points, faceAt);
}

std::vector<EdgeId> edgesRound(const Body& body, const Vec3& pointOnFace) {
    std::vector<EdgeId> edges;
    std::ranges::copy(body.edges(faceAt(body, pointOnFace)), std::back_inserter(edges));
    return edges;
}

}  // namespace pinion::test
