#include "modeler/editing/geomed.h"

#include "modeler/analysis/flaws.h"
#include "modeler/analysis/measures.h"
#include "modeler/analysis/places.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/editing/by_hand.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

/// Runs a routine on a body that need not be a solid yet, and requires that it is one afterwards.
Body runRoutine(const Body& body, std::string_view name, std::string_view advice,
                const std::function<void(Body&)>& routine, const Context& context) {
    const bool wasSolid = !findFlaw(body, context);
    const Body before = wasSolid ? solidToEdit(body, context) : body;
    Body edited = before;
    routine(edited);
    if (wasSolid) {
        return finishOrRefuse(before, std::move(edited),
                              fmt::format("{} would make the body cross itself. {}", name, advice), context);
    }
    flattenFaces(edited, toleranceOf(edited));
    if (const std::optional<Flaw> flaw = findFlaw(edited, context)) {
        throw Error("{} would not give a solid ({}). {}", name, flaw->words, advice);
    }
    return solidToEdit(edited, context);
}

Vec3 normalToRaise(const Body& body, FaceId face, std::string_view name) {
    const Vec3 normal = body.plane(face).normal;
    if (normal == Vec3(0)) {
        throw Error("{} needs a face with an area. Close the wire with MKFE first.", name);
    }
    return normal;
}

void moveShellOf(Body& body, FaceId face, const Transform& transform) {
    for (const VertexId vertex : elementsOf(body, shellOf(body, face)).vertices) {
        moveVertex(body, vertex, transform(body.position(vertex)));
    }
}

bool shareAShell(const Body& body, FaceId first, FaceId second) {
    return std::ranges::count(shellOf(body, first), second) > 0;
}

/// The rigid motion that lays the face of `from` against that of `onto`, with those two sides running opposite ways.
Transform matingOf(const Body& body, Corner from, Corner onto) {
    const auto axesOf = [&](Corner side, double sign) {
        const Vec3 along = sign * unit(vectorOf(body, side));
        const Vec3 normal = sign * body.plane(body.face(side)).normal;
        return glm::dmat3(along, glm::cross(normal, along), normal);
    };
    const glm::dmat3 turn = axesOf(onto, 1) * glm::transpose(axesOf(from, -1));
    return {turn, centroidOf(body, body.face(onto)) - turn * centroidOf(body, body.face(from))};
}

/// How far the corners that GLUE would join lie apart, once the second face has moved.
double misfitOf(const Body& body, const FacePair& faces, const Transform& motion) {
    double sum = 0;
    Corner second = body.next(faces.second);
    for (const Corner first : body.cornersFrom(faces.first)) {
        sum += glm::distance(body.position(first), motion(body.position(second)));
        second = body.previous(second);
    }
    return sum;
}

void requireGlueable(const Body& body, FaceId first, FaceId second) {
    if (chosenAmong<FaceId>(body, std::array{first, second}, "faces").size() != 2) {
        throw Error("GLUE needs two different faces.");
    }
    const auto edgesOf = [&](FaceId face) { return std::ranges::distance(body.corners(face)); };
    if (body.hasRings(first) || body.hasRings(second)) {
        throw Error("Can't glue a face that has a hole. Use Union.");
    }
    if (edgesOf(first) != edgesOf(second)) {
        throw Error("Can't glue: these faces have {} and {} edges. Use Union or Bridge.", edgesOf(first),
                    edgesOf(second));
    }
    if (edgesOf(first) < 3 || body.fittedPlane(first).area == 0 || body.fittedPlane(second).area == 0) {
        throw Error("Can't glue a face that has no area.");
    }
}

}  // namespace

Body sweepFaces(const Body& body, std::span<const FaceId> faces, double distance, const Context& context) {
    const std::vector<FaceId> chosen = chosenAmong(body, faces, "faces");
    requireNoticeable(body, distance, "A sweep");
    const auto routine = [&](Body& edited) {
        for (const FaceId face : chosen) {
            const Vec3 offset = distance * normalToRaise(body, face, "SWEEP");
            for (const LoopId loop : body.loops(face)) {
                std::vector<Vec3> positions = positionsOf(body, loop);
                std::ranges::for_each(positions, [&](Vec3& position) { position += offset; });
                sweep(edited, body.corner(loop), positions);
            }
        }
    };
    return runRoutine(body, "SWEEP", "Try another distance, or use Push/Pull.", routine, context);
}

Body raisePyramids(const Body& body, std::span<const FaceId> faces, double height, const Context& context) {
    const std::vector<FaceId> chosen = chosenAmong(body, faces, "faces");
    const auto routine = [&](Body& edited) {
        for (const FaceId face : chosen) {
            if (body.hasRings(face)) {
                throw Error("PYRAMID cannot stand on a face with a hole. Divide the face first.");
            }
            pyramid(edited, body.corner(face), centroidOf(body, face) + height * normalToRaise(body, face, "PYRAMID"));
        }
    };
    return runRoutine(body, "PYRAMID", "Try another height.", routine, context);
}

Body revolveWire(const Body& body, EdgeId edge, int sides, const Context& context) {
    chosenAmong<EdgeId>(body, std::array{edge}, "edges");
    const FaceId face = body.pface(edge);
    std::vector<Corner> tips;
    std::ranges::copy_if(body.corners(face), std::back_inserter(tips),
                         [&](Corner c) { return body.nextAtVertex(c) == c; });
    if (shellOf(body, face).size() != 1 || body.hasRings(face) || tips.size() != 2) {
        throw Error("ROTCOM turns a wire about the line through its two ends. Make one with MKBFV and MKEV.");
    }
    const Vec3 start = body.position(tips[0]);
    const Vec3 axis = unit(body.position(tips[1]) - start);
    Outline profile{{0, 0}};
    Vec3 widest(0);
    for (Corner c = tips[0]; c != tips[1]; c = body.next(c)) {
        const Vec3 offset = body.position(body.head(c)) - start;
        const Vec3 radial = offset - glm::dot(offset, axis) * axis;
        profile.emplace_back(glm::length(radial), glm::dot(offset, axis));
        widest = squaredLength(radial) > squaredLength(widest) ? radial : widest;
    }
    if (axis == Vec3(0) || glm::length(widest) <= toleranceOf(body)) {
        throw Error("ROTCOM needs a wire whose ends are apart, and which bends away from the line through them.");
    }
    const Transform placement{glm::dmat3(unit(widest), glm::cross(axis, unit(widest)), axis), start};
    const auto routine = [&](Body& edited) {
        klbfev(edited, face);
        mkcopy(edited, transformed(makeRevolution(profile, sides), placement));
    };
    return runRoutine(body, "ROTCOM", "Give the wire a part of its own.", routine, context);
}

Body fvdual(const Body& body, const Context& context) {
    const Body solid = solidToEdit(body, context);
    if (solid.ringCount() > 0) {
        throw Error("A face with a hole has no dual vertex. Use MKCNVX first.");
    }
    Mesh mesh;
    mesh.precision = solid.precision();
    mesh.points.resize(solid.records().faces.slots());
    for (const FaceId face : solid.faces()) {
        mesh.points[face.index] = centroidOf(solid, face);
    }
    for (const VertexId vertex : solid.vertices()) {
        if (std::ranges::distance(solid.corners(vertex)) > 2) {
            mesh.faces.addRow(solid.faces(vertex) | std::views::transform([](FaceId face) { return face.index; }));
            mesh.colors.push_back(solid.color(solid.face(solid.corner(vertex))));
        }
    }
    MendedBody dual;
    try {
        dual = fromMesh(std::move(mesh), context);
    } catch (const Error&) {
        dual = {};  // Some face is too tangled even to be divided.
    }
    if (dual.body.empty() || !dual.repairs.empty()) {
        throw Error("The dual of this body would cross itself. It suits convex bodies and evenly divided ones.");
    }
    return std::move(dual.body);
}

Body glueFaces(const Body& body, FaceId first, FaceId second, const Context& context) {
    requireGlueable(body, first, second);
    const bool moves = !shareAShell(body, first, second);
    const auto motionOf = [&](Corner side) { return moves ? matingOf(body, side, body.corner(first)) : Transform(); };
    // Of the turns that fit equally well, the one that moves the least.
    std::pair best(std::numeric_limits<double>::infinity(), Corner{});
    for (const Corner side : body.corners(second)) {
        const FacePair faces{body.corner(first), side};
        best = std::min(best, {misfitOf(body, faces, motionOf(side)) + (1e-6 * misfitOf(body, faces, {})), side});
    }
    const auto routine = [&](Body& edited) {
        if (moves) {
            moveShellOf(edited, second, motionOf(best.second));
        }
        try {
            glue(edited, FacePair{body.corner(first), best.second});
        } catch (const Error&) {
            throw Error("Can't glue faces that touch, or that an edge already joins. Use Bridge or Push/Pull.");
        }
    };
    return runRoutine(body, "GLUE", "Use Union or Bridge.", routine, context);
}

Body unglueEdges(const Body& body, std::span<const EdgeId> edges, double gap, const Context& context) {
    const Seam seam = seamAlong(body, chosenAmong(body, edges, "edges"));
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, gap, "A gap");
    Body edited = solid;
    const FacePair caps = unglue(edited, seam);
    const FaceId cap = edited.face(caps.second);
    const Vec3 shift = -gap * edited.plane(cap).normal;
    if (shareAShell(edited, cap, edited.face(caps.first))) {
        for (const Corner corner : std::vector(edited.corners(cap).begin(), edited.corners(cap).end())) {
            moveVertex(edited, edited.vertex(corner), edited.position(corner) + shift);
        }
    } else {
        moveShellOf(edited, cap, Transform::translation(shift));
    }
    Body result = finishOrRefuse(solid, std::move(edited),
                                 "The two sides would cross the body. Try a smaller gap, or use Cut.", context);
    const auto partsLessHandles = [](const Counts& counts) { return counts.shells - counts.handles; };
    if (partsLessHandles(countsOf(result)) <= partsLessHandles(countsOf(solid))) {
        throw Error("This loop only peels a face off. Choose one that runs round the body, or use Cut.");
    }
    return result;
}

}  // namespace pinion
