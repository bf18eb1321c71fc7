#include "modeler/editing/bore_edits.h"

#include <optional>
#include <set>
#include <utility>

#include "modeler/analysis/places.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

/// The sides of the sorted faces that border on others.
std::vector<Corner> rimOfFaces(const Body& solid, const std::vector<FaceId>& faces) {
    std::vector<Corner> rim;
    for (const FaceId face : faces) {
        std::ranges::copy_if(solid.corners(face), std::back_inserter(rim),
                             [&](Corner side) { return !std::ranges::binary_search(faces, solid.face(side.mate())); });
    }
    return rim;
}

/// The solid that fills what the faces surround, closed where they are open.
Body plugFor(const Body& solid, const std::vector<FaceId>& faces, const Context& context) {
    std::vector<CornerTriangle> triangles;
    for (const FaceId face : faces) {
        appendTriangles(solid, face, triangles);
    }
    Mesh mesh;
    mesh.precision = solid.precision();
    for (const CornerTriangle& triangle : triangles) {
        for (const Corner corner : triangle | std::views::reverse) {
            mesh.faces.push(sizeOf(mesh.points));
            mesh.points.push_back(solid.position(corner));
        }
        mesh.faces.endRow();
    }
    // Its lids then merge with the faces round them.
    const std::vector<Corner> rim = rimOfFaces(solid, faces);
    return painted(fromMesh(std::move(mesh), context).body,
                   solid.color(rim.empty() ? faces.front() : solid.face(rim.front().mate())));
}

/// The other bores that open into the faces.
std::vector<Bore> boresInto(const Body& solid, const std::vector<FaceId>& faces) {
    std::vector<Bore> bores;
    std::set<FaceId> tried;
    for (const Corner side : rimOfFaces(solid, faces)) {
        const FaceId across = solid.face(side.mate());
        if (std::optional<Bore> bore = tried.insert(across).second ? boreOf(solid, across) : std::nullopt) {
            tried.insert(bore->wall.begin(), bore->wall.end());
            bores.push_back(std::move(*bore));
        }
    }
    return bores;
}

/// The solid with a plug in the faces. Holes that cross it go on through, and those that end in it keep their length.
Body plugged(const Body& solid, const std::vector<FaceId>& faces, const Context& context) {
    const std::vector<Bore> bores = boresInto(solid, faces);
    std::vector operands{plugFor(solid, faces, context)};
    for (const Bore& bore : bores) {
        double start = 0;
        double end = bore.length;
        for (const Bore& beyond : bores) {
            if (bore.continuesAs(beyond)) {
                start = std::min(start, bore.heightOf(beyond.middle()) - (beyond.length / 2));
                end = std::max(end, bore.heightOf(beyond.middle()) + (beyond.length / 2));
            }
        }
        const Transform placement = bore.frame * Transform::translation({0, 0, start});
        operands.push_back(painted(transformed(makeCylinder(bore.diameter / 2, end - start, bore.sides), placement),
                                   solid.color(bore.wall.front())));
    }
    return bun(std::array{solid, bsub(operands, context)}, context);
}

/// The side of the wall's rim that lies furthest along its axis. `way` is 1 or -1.
Corner lastSideOf(const Body& solid, const Bore& bore, double way) {
    return std::ranges::max(rimOfFaces(solid, bore.wall), {}, [&](Corner side) {
        return way * (bore.heightOf(solid.position(side)) + bore.heightOf(solid.position(side.mate())));
    });
}

/// Where a new bore must stop to end as an old one does: the plane that faces away from it.
Plane endOfBore(const Body& solid, const Bore& bore, double way, double newDiameter) {
    const Vec3 outward = way * bore.axis();
    const auto heightOf = [&](Corner c) { return glm::dot(outward, solid.position(c)); };
    const std::vector<Corner> rim = rimOfFaces(solid, bore.wall);
    const Corner last = lastSideOf(solid, bore, way);
    const FaceId beyond = solid.face(last.mate());
    const std::vector<FaceId> hole = facesOfHole(solid, bore);
    const bool isOfHole = std::ranges::binary_search(hole, beyond);
    if (isOfHole && foldsOutward(solid, last)) {
        // It opens into a recess, which a wider bore has to pass right through.
        const Corner furthest = std::ranges::max(rimOfFaces(solid, hole), {}, heightOf);
        return {outward, solid.position(
                             std::max(furthest, last, [&](Corner a, Corner b) { return heightOf(a) < heightOf(b); }))};
    }
    const Plane plane = solid.plane(beyond);
    const double slope = glm::dot(plane.normal, outward);
    const double margin = 16 * toleranceOf(solid);
    const auto inPlane =
        std::ranges::count_if(rim, [&](Corner c) { return std::abs(plane.height(solid.position(c))) <= margin; });
    if (inPlane >= bore.sides && std::abs(slope) > 0.05) {
        return {slope < 0 ? -plane.normal : plane.normal, plane.anchor};
    }
    // It comes out through a curved or broken surface, which may stand higher round a wider bore.
    const double allowance = isOfHole ? 0 : newDiameter / 2;
    return {outward, bore.frame({0, 0, way > 0 ? bore.length + allowance : -allowance})};
}

/// Along the bore's axis, and right through the body.
Body endlessBit(const Body& solid, const Bore& bore, double diameter, const Vec3& shift) {
    const double beyond = glm::length(boundsOf(solid).size()) + diameter;
    const Transform placement = Transform::translation(shift) * bore.frame * Transform::translation({0, 0, -beyond});
    return painted(transformed(makeCylinder(diameter / 2, 2 * beyond, bore.sides), placement),
                   solid.color(bore.wall.front()));
}

/// The bore at another place in `blank`. A closed end stays at its depth, and an open one comes out of whatever wall is
/// there.
Body shiftedBit(const Body& solid, const Bore& bore, const Body& blank, const Vec3& shift, const Context& context) {
    Body bit = endlessBit(solid, bore, bore.diameter, shift);
    for (const double way : {-1.0, 1.0}) {
        if (!foldsOutward(solid, lastSideOf(solid, bore, way))) {
            bit = cut(bit, endOfBore(solid, bore, way, bore.diameter), context).below;
        }
    }
    const Body core = bin(std::array{blank, bit}, context);
    const Rows<FaceId> shells = shellsOf(core);
    const double margin = 16 * toleranceOf(solid);
    Box span;
    for (const Index shell : indicesOf(shells)) {
        Box own;
        for (const VertexId vertex : elementsOf(core, shells[shell]).vertices) {
            own.add(Vec3(bore.heightOf(core.position(vertex))));
        }
        span.add(own.max.x > margin && own.min.x < bore.length - margin ? own : Box());
    }
    if (span.empty()) {
        return {};
    }
    bit = cut(bit, {bore.axis(), bore.frame({0, 0, span.max.x})}, context).below;
    return cut(bit, {bore.axis(), bore.frame({0, 0, span.min.x})}, context).above;
}

}  // namespace

Body withHoleFilled(const Body& body, const Vec3& at, const Context& context) {
    const Body solid = solidToEdit(body, context);
    return plugged(solid, facesOfHole(solid, boreNear(solid, at)), context);
}

Body withHoleResized(const Body& body, const Vec3& at, double diameter, const Context& context) {
    Body solid = solidToEdit(body, context);
    requireWidth(solid, diameter, "A diameter");
    const Bore bore = boreNear(solid, at);
    if (std::abs(diameter - bore.diameter) <= 16 * toleranceOf(solid)) {
        return solid;
    }
    const Body blank = diameter > bore.diameter ? solid : plugged(solid, bore.wall, context);
    Body bit = endlessBit(solid, bore, diameter, Vec3(0));
    for (const double way : {-1.0, 1.0}) {
        bit = cut(bit, endOfBore(solid, bore, way, diameter), context).below;
    }
    Body result = bsub(std::array{blank, bit}, context);
    if (result.empty()) {
        throw PlacedError({bore.middle()}, "A hole of diameter {:g} leaves nothing of the body. Make it smaller.",
                          diameter);
    }
    return result;
}

Body withHoleMoved(const Body& body, const Vec3& at, const Vec3& to, const Context& context) {
    Body solid = solidToEdit(body, context);
    const Bore bore = boreNear(solid, at);
    const Vec3 shift = to - bore.frame({0, 0, bore.heightOf(to)});
    if (glm::length(shift) <= 16 * toleranceOf(solid)) {
        return solid;
    }
    const std::vector<FaceId> hole = facesOfHole(solid, bore);
    const Body blank = plugged(solid, hole, context);
    std::vector operands{blank, shiftedBit(solid, bore, blank, shift, context)};
    if (operands.back().empty()) {
        throw PlacedError({to}, "At {} the hole would miss the body. Choose a point on it, or use Fill.",
                          placeInWords(to));
    }
    for (const Corner side : rimOfFaces(solid, hole)) {
        const Vec3 point = solid.position(side) + shift;
        if (!std::ranges::binary_search(bore.wall, solid.face(side)) &&
            !faceWithin(blank, point, 16 * toleranceOf(solid)).valid()) {
            throw PlacedError(
                {point}, "At {} the hole's recess would not open onto the surface. Choose a point on the same face.",
                placeInWords(to));
        }
    }
    if (hole.size() > bore.wall.size() + 1) {
        operands.push_back(transformed(plugFor(solid, hole, context), Transform::translation(shift)));
    }
    return bsub(operands, context);
}

}  // namespace pinion
