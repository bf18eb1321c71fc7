#include "tests/support/solid_checks.h"

#include <set>

#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/validate.h"

namespace pinion::test {
namespace {

void expectClosedMesh(const Mesh& mesh, double area, double tolerance) {
    std::set<std::pair<Index, Index>> sides;
    double covered = 0;
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> triangle = mesh.faces[face];
        covered += glm::length(areaVectorOf(triangle, mesh.points));
        for (const Index k : indicesOf(triangle)) {
            expect(sides.emplace(triangle[k], triangle[(k + 1) % 3]).second, "no side of the mesh repeats");
        }
    }
    for (const auto& [from, to] : sides) {
        expect(sides.contains({to, from}), "each side of the mesh has a mate");
    }
    expectClose(covered, area, "the area of the triangles", tolerance);
}

}  // namespace

void expect(bool holds, std::string_view what) {
    if (!holds) {
        throw Error("Expected that {}.", what);
    }
}

void expectClose(double found, double right, std::string_view what, double tolerance) {
    if (std::isnan(found) || std::abs(found - right) > tolerance) {
        throw Error("Expected {} to be {}, not {}.", what, right, found);
    }
}

Measures measureSolid(const Body& body) {
    if (const std::optional<std::string> defect = findDefect(body)) {
        throw Error("{}", *defect);
    }
    expect(body.checked(), "the body is checked");
    // Settling may widen the tolerance, and a result may be much smaller than its operands.
    const double slack = std::max(1024 * toleranceOf(boundsOf(body), 0.0), 16 * body.precision());
    std::set<std::pair<VertexId, VertexId>> ends;
    for (const EdgeId edge : body.edges()) {
        expect(ends.emplace(body.pvt(edge), body.nvt(edge)).second && !ends.contains({body.nvt(edge), body.pvt(edge)}),
               "no two edges have the same ends");
    }
    for (const FaceId face : body.faces()) {
        for (const Corner corner : body.corners(face)) {
            expectClose(body.plane(face).height(body.position(corner)), 0, "a corner's height over its face", slack);
        }
    }
    const Measures measures = measuresOf(body);
    expectClosedMesh(toMesh(body, MeshFaces::Triangles), measures.area, slack * std::sqrt(measures.area));
    return measures;
}

void expectSolid(const Body& body, double volume, double area, double tolerance) {
    const Measures measures = measureSolid(body);
    expectClose(measures.volume, volume, "the volume", tolerance);
    expectClose(measures.area, area, "the area", tolerance);
}

void expectSameSolid(const Body& found, const Body& right, double tolerance) {
    const Measures measures = measureSolid(right);
    expectSolid(found, measures.volume, measures.area, tolerance);
    expect(found.everted() == right.everted(), "both or neither are everted");
}

Context strictly() {
    return {.strict = true};
}

Body unionOf(const Body& a, const Body& b, Way way) {
    return bun(std::array{a, b}, strictly(), way);
}

Body intersectionOf(const Body& a, const Body& b, Way way) {
    return bin(std::array{a, b}, strictly(), way);
}

Body differenceOf(const Body& a, const Body& b, Way way) {
    return bsub(std::array{a, b}, strictly(), way);
}

}  // namespace pinion::test
