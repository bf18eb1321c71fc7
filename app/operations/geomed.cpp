#include "modeler/editing/geomed.h"

#include "app/operations/modelling.h"

namespace pinion {
namespace {

Operation sweepOperation() {
    return {
        .id = "sweep",
        .title = "SWEEP: Raise Prism",
        .menu = "Topology",
        .description = "Raises a prism on each face or lamina, with a new wall on every edge.",
        .aliases = "extrude",
        .parameters = {bodyParameter(), facesParameter(), {"distance", "Distance", ParameterKind::Length, 10}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return sweepFaces(bodyOf(args), chosenFaces(args), args["distance"].number(), context);
        },
        .follow = liftedFaces,
    };
}

Operation pyramidOnOperation() {
    return {
        .id = "pyramidOn",
        .title = "PYRAMID: Raise Peak",
        .menu = "Topology",
        .description = "Replaces each face by triangles that meet in a peak over its middle.",
        .aliases = "poke spike stellate",
        .parameters = {bodyParameter(), facesParameter(), {"height", "Height", ParameterKind::Length, 10}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return raisePyramids(bodyOf(args), chosenFaces(args), args["height"].number(), context);
        },
        .follow = madeVertices,
    };
}

Operation rotcomOperation() {
    return {
        .id = "rotcom",
        .title = "ROTCOM: Revolve Wire",
        .menu = "Topology",
        .description = "Turns a wire about the line through its ends, into a solid.",
        .aliases = "rotation completion lathe spin",
        .parameters = {bodyParameter(), edgesParameter(), sidesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const std::vector<EdgeId> edges = chosenEdges(args);
            if (edges.empty()) {
                throw Error("ROTCOM needs an edge of a wire.");
            }
            return revolveWire(bodyOf(args), edges.front(), args["sides"].count(), context);
        },
    };
}

Operation fvdualOperation() {
    return {
        .id = "fvdual",
        .title = "FVDUAL: Dual",
        .menu = "Topology",
        .description = "Exchanges faces and vertices, as from a cube to an octahedron.",
        .parameters = {bodyParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value { return fvdual(bodyOf(args), context); },
    };
}

Operation glueFacesOperation() {
    return {
        .id = "glueFaces",
        .title = "GLUE: Mate Faces",
        .menu = "Topology",
        .description = "Moves the second face onto the first, and joins them edge to edge.",
        .aliases = "weld stick",
        .parameters = {bodyParameter(), facesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const auto [first, second] = chosenPair(args, "GLUE");
            return glueFaces(bodyOf(args), first, second, context);
        },
    };
}

Operation unglueEdgesOperation() {
    return {
        .id = "unglueEdges",
        .title = "UNGLUE: Part at Loop",
        .menu = "Topology",
        .description = "Parts a body along a closed loop of edges, and draws the two sides apart.",
        .aliases = "loop cut rip",
        .parameters = {bodyParameter(), edgesParameter(), sizeParameter("gap", "Gap", 2)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return unglueEdges(bodyOf(args), chosenEdges(args), args["gap"].number(), context);
        },
    };
}

}  // namespace

std::vector<Operation> geomedOperations() {
    return {sweepOperation(),  pyramidOnOperation(), rotcomOperation(),
            fvdualOperation(), glueFacesOperation(), unglueEdgesOperation()};
}

}  // namespace pinion
