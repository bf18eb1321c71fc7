#include "modeler/library/pinion/solid.h"

#include <algorithm>
#include <cmath>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"

namespace pinion {

/// Keeps `Body` out of the functions that the library exports.
class SolidAccess {
public:
    static Solid solidOf(Body body) {
        Solid solid;
        solid.body_ = std::make_shared<const Body>(std::move(body));
        return solid;
    }

    static Body bodyOf(const Solid& solid) { return solid.body_ ? *solid.body_ : Body(); }
};

namespace {

Vec3 vectorOfPoint(const Solid::Point& point) {
    return {point[0], point[1], point[2]};
}

Solid::Point pointOfVector(const Vec3& vector) {
    return {vector.x, vector.y, vector.z};
}

Outline outlineOfPoints(const Solid::Outline& points) {
    Outline outline;
    for (const auto& [x, y] : points) {
        outline.emplace_back(x, y);
    }
    return outline;
}

Context contextOfMonitor(const Monitor& monitor) {
    return {monitor.stop, monitor.onProgress, monitor.onWarning};
}

Solid solidWithWarnings(MendedBody mended, const Monitor& monitor) {
    for (const Repair& repair : mended.repairs) {
        contextOfMonitor(monitor).warn(repair.sentence);
    }
    return SolidAccess::solidOf(std::move(mended.body));
}

Solid solidUnder(const Solid& solid, const Transform& transform) {
    return SolidAccess::solidOf(transformed(SolidAccess::bodyOf(solid), transform));
}

Solid booleanOfSolids(decltype(&bin) boolean, const std::vector<Solid>& solids, const Monitor& monitor) {
    std::vector<Body> bodies(solids.size());
    std::ranges::transform(solids, bodies.begin(), SolidAccess::bodyOf);
    return SolidAccess::solidOf(boolean(bodies, contextOfMonitor(monitor), Way::Fastest));
}

}  // namespace

Solid Solid::box(const Point& corner) {
    return SolidAccess::solidOf(makeBox(vectorOfPoint(corner)));
}

Solid Solid::cylinder(double radius, double height, int sides) {
    return SolidAccess::solidOf(makeCylinder(radius, height, sides));
}

Solid Solid::sphere(double radius, int sides) {
    return SolidAccess::solidOf(makeSphere(radius, sides));
}

Solid Solid::prism(const Outline& outline, double height, const std::vector<Outline>& holes) {
    std::vector<pinion::Outline> inner(holes.size());
    std::ranges::transform(holes, inner.begin(), outlineOfPoints);
    return SolidAccess::solidOf(makePrism(outlineOfPoints(outline), inner, height));
}

Solid Solid::fromMesh(const Mesh& mesh, const Monitor& monitor) {
    if (!std::isfinite(mesh.precision) || mesh.precision < 0) {
        throw Error("A mesh's precision must be a length of zero or more, but is {}.", mesh.precision);
    }
    pinion::Mesh polygons;
    polygons.precision = mesh.precision;
    polygons.points.resize(mesh.points.size());
    std::ranges::transform(mesh.points, polygons.points.begin(), vectorOfPoint);
    for (const auto& triangle : mesh.triangles) {
        polygons.faces.addRow(triangle);
    }
    return solidWithWarnings(pinion::fromMesh(std::move(polygons), contextOfMonitor(monitor)), monitor);
}

Solid::Mesh Solid::toMesh() const {
    const pinion::Mesh polygons = pinion::toMesh(SolidAccess::bodyOf(*this), MeshFaces::Triangles);
    Mesh mesh{.precision = polygons.precision};
    mesh.points.resize(polygons.points.size());
    std::ranges::transform(polygons.points, mesh.points.begin(), pointOfVector);
    mesh.triangles.resize(polygons.faces.size());
    for (const Index face : indicesOf(polygons.faces)) {
        std::ranges::copy(polygons.faces[face], mesh.triangles[face].begin());
    }
    return mesh;
}

Solid Solid::load(const std::filesystem::path& path, const Monitor& monitor) {
    return solidWithWarnings(loadBody(path, contextOfMonitor(monitor)), monitor);
}

void Solid::save(const std::filesystem::path& path, const Monitor& monitor) const {
    saveBody(SolidAccess::bodyOf(*this), path, contextOfMonitor(monitor));
}

Solid Solid::translate(const Point& offset) const {
    return solidUnder(*this, Transform::translation(vectorOfPoint(offset)));
}

Solid Solid::rotate(const Point& axis, double degrees) const {
    return solidUnder(*this, Transform::rotation(vectorOfPoint(axis), degrees));
}

Solid Solid::scale(const Point& factors) const {
    return solidUnder(*this, Transform::scaling(vectorOfPoint(factors)));
}

Solid Solid::transform(const std::array<double, 12>& rows) const {
    return solidUnder(*this, Transform::fromRows(rows));
}

Solid Solid::unionOf(const std::vector<Solid>& solids, const Monitor& monitor) {
    return booleanOfSolids(bun, solids, monitor);
}

Solid Solid::intersectionOf(const std::vector<Solid>& solids, const Monitor& monitor) {
    return booleanOfSolids(bin, solids, monitor);
}

Solid Solid::differenceOf(const std::vector<Solid>& solids, const Monitor& monitor) {
    return booleanOfSolids(bsub, solids, monitor);
}

Solid Solid::xorOf(const std::vector<Solid>& solids, const Monitor& monitor) {
    return booleanOfSolids(bxor, solids, monitor);
}

Solid::Halves Solid::cut(const Point& normal, double offset, const Monitor& monitor) const {
    auto [above, below] = pinion::cut(SolidAccess::bodyOf(*this), Plane::fromEquation(vectorOfPoint(normal), offset),
                                      contextOfMonitor(monitor));
    return {SolidAccess::solidOf(std::move(above)), SolidAccess::solidOf(std::move(below))};
}

bool Solid::empty() const {
    return !body_ || body_->empty();
}

Solid::Info Solid::info() const {
    if (empty()) {
        return {};
    }
    const Counts counts = countsOf(*body_);
    const Measures measures = measuresOf(*body_);
    const auto size = [](int count) { return static_cast<std::size_t>(count); };
    return {.vertices = size(counts.vertices),
            .edges = size(counts.edges),
            .faces = size(counts.faces),
            .rings = size(counts.rings),
            .shells = size(counts.shells),
            .handles = size(counts.handles),
            .volume = measures.volume,
            .area = measures.area,
            .centroid = pointOfVector(measures.centroid),
            .min = pointOfVector(measures.bounds.min),
            .max = pointOfVector(measures.bounds.max)};
}

}  // namespace pinion
