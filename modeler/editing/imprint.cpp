// The commands that draw lines on faces.

#include <map>

#include "modeler/editing/bodies.h"
#include "modeler/editing/drawing.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/vertices.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

constexpr std::size_t mostImprintedPoints = 10'000;

void drawPath(const Body& solid, Body& edited, FaceId face, std::span<const Vec3> points, bool closed,
              const Context& context) {
    FaceDrawing drawing(edited, face, solid.plane(face), 16 * toleranceOf(solid));
    for (std::size_t k = closed ? 0 : 1; k < points.size(); ++k) {
        context.throwIfCancelled();
        drawing.drawLine(points[(k + points.size() - 1) % points.size()], points[k]);
    }
    drawing.tidy();
}

Body finishDrawing(const Body& solid, Body edited, std::string_view ifUndivided) {
    if (edited.faceCount() == solid.faceCount()) {
        throw Error("{}", ifUndivided);
    }
    if (std::optional<Body> result = finishRedrawing(solid, std::move(edited))) {
        return std::move(*result);
    }
    throw Error("The line would leave a sliver that is too thin to keep. Keep it clear of the edges, or on them.");
}

/// The ends of the line in which a plane crosses a face, or none if all the face is on one side of it or within `snap`.
std::vector<Vec3> lineAcross(const Body& solid, FaceId face, const Plane& plane, double snap) {
    std::vector<Vec3> crossings;
    Box heights;
    for (const Corner side : solid.corners(face)) {
        const Vec3 from = solid.position(side);
        const Vec3 to = solid.position(side.mate());
        heights.add(Vec3(plane.height(from)));
        if (std::abs(plane.height(from)) <= snap) {
            crossings.push_back(from);
        } else if (std::abs(plane.height(to)) > snap && (plane.height(from) > 0) != (plane.height(to) > 0)) {
            crossings.push_back(plane.crossing(from, to));
        }
    }
    if (heights.min.x >= -snap || heights.max.x <= snap) {
        return {};
    }
    const int axis = largestAxis(boxAround(crossings).size());
    const auto [first, last] = std::ranges::minmax(crossings, {}, [axis](const Vec3& point) { return point[axis]; });
    return {first, last};
}

}  // namespace

Body imprintPlane(const Body& body, const Plane& plane, const Context& context) {
    const Body solid = solidToEdit(body, context);
    const double snap = 16 * toleranceOf(solid);
    Body edited = solid;
    for (const FaceId face : solid.faces()) {
        if (const std::vector<Vec3> line = lineAcross(solid, face, plane, snap); !line.empty()) {
            drawPath(solid, edited, face, line, false, context);
        }
    }
    if (std::optional<Body> result = finishRedrawing(solid, std::move(edited))) {
        return std::move(*result);
    }
    throw Error("The plane would leave a sliver that is too thin to keep. Move it off the vertices, or onto them.");
}

Body imprint(const Body& body, std::span<const FaceId> faces, std::span<const Vec3> points, bool closed,
             const Context& context) {
    const std::vector<FaceId> chosen = chosenAmong(body, faces, "faces");
    if (points.size() < 2 || points.size() > mostImprintedPoints || !std::ranges::all_of(points, isWithinLimit)) {
        throw Error("A line needs from 2 to {} finite points.", mostImprintedPoints);
    }
    const Body solid = solidToEdit(body, context);
    Body edited = solid;
    for (const FaceId face : chosen) {
        drawPath(solid, edited, face, points, closed, context);
    }
    return finishDrawing(solid, std::move(edited),
                         "The line does not divide the face. Close it on the face, or draw it from edge to edge.");
}

Body connectVertices(const Body& body, std::span<const VertexId> vertices, const Context& context) {
    const std::vector<VertexId> chosen = chosenAmong(body, vertices, "vertices");
    const Body solid = solidToEdit(body, context);
    std::map<FaceId, std::vector<Vec3>> paths;
    for (const VertexId vertex : vertices) {
        for (const FaceId face : solid.faces(vertex)) {
            paths[face].push_back(solid.position(vertex));
        }
    }
    std::erase_if(paths, [](const auto& path) { return path.second.size() < 2; });
    if (paths.empty()) {
        throw Error("Connect needs two or more vertices of one face.");
    }
    Body edited = solid;
    for (auto& [face, points] : paths) {
        const bool goesRound = points.size() > 2 && !solid.hasRings(face);
        if (goesRound) {
            points.clear();
            for (const VertexId vertex : solid.vertices(face)) {
                if (std::ranges::binary_search(chosen, vertex)) {
                    points.push_back(solid.position(vertex));
                }
            }
        }
        drawPath(solid, edited, face, points, goesRound, context);
    }
    return finishDrawing(solid, std::move(edited),
                         "No face lies divided between these vertices. Choose some that no edge joins yet; to reach a "
                         "hole, choose a way in and a way out.");
}

}  // namespace pinion
