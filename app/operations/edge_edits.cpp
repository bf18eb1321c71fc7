#include "app/operations/modelling.h"
#include "modeler/editing/edges.h"
#include "modeler/editing/round.h"

namespace pinion {
namespace {

Operation chamferOperation() {
    return {
        .id = "chamfer",
        .title = "Chamfer",
        .menu = "Modify",
        .description = "Replaces edges by sloping faces that reach the same distance into both sides.",
        .aliases = "bevel break edge",
        .shortcut = "Ctrl+B",
        .parameters = {bodyParameter(), edgesParameter(), sizeParameter("distance", "Distance", 1),
                       segmentsParameter(1)},
        .staysLive = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Rounding rounding{args["distance"].number(), args["segments"].count(), Rounding::By::Reach};
            // Flat faces can run on into each other and stay planar at uneven corners, where arcs are evened out.
            return rounding.segments > 1 ? roundEdges(bodyOf(args), chosenEdges(args), rounding, context)
                                         : chamfer(bodyOf(args), chosenEdges(args), rounding.size, context);
        },
    };
}

Operation roundOperation() {
    return {
        .id = "round",
        .title = "Round",
        .menu = "Modify",
        .description = "Rounds convex and concave edges to a radius.",
        .aliases = "fillet blend radius",
        .shortcut = "Ctrl+Shift+B",
        .parameters = {bodyParameter(), edgesParameter(), sizeParameter("radius", "Radius", 2), segmentsParameter(8)},
        .staysLive = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return roundEdges(bodyOf(args), chosenEdges(args), {args["radius"].number(), args["segments"].count()},
                              context);
        },
    };
}

Operation splitEdgesOperation() {
    return {
        .id = "splitEdges",
        .title = "Split Edges",
        .menu = "Modify",
        .description = "Divides edges into equal pieces.",
        .aliases = "subdivide midpoint ESPLIT",
        .parameters = {bodyParameter(), edgesParameter(),
                       omissible({"pieces", "Pieces", ParameterKind::Count, 2, {2, 1000}})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return splitEdges(bodyOf(args), chosenEdges(args), args["pieces"].count(), context);
        },
        .follow = madeVertices,
    };
}

Operation dissolveOperation() {
    return {
        .id = "dissolve",
        .title = "Dissolve",
        .menu = "Modify",
        .description = "Removes edges between faces that lie in one plane.",
        .aliases = "delete edges merge faces KLFE",
        .parameters = {bodyParameter(), edgesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return dissolveEdges(bodyOf(args), chosenEdges(args), context);
        },
    };
}

Operation collapseOperation() {
    return {
        .id = "collapse",
        .title = "Collapse",
        .menu = "Modify",
        .description = "Shrinks edges to a vertex at their middle.",
        .aliases = "weld merge vertices KLVE",
        .parameters = {bodyParameter(), edgesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return collapseEdges(bodyOf(args), chosenEdges(args), context);
        },
    };
}

}  // namespace

std::vector<Operation> edgeOperations() {
    return {chamferOperation(), roundOperation(), splitEdgesOperation(), dissolveOperation(), collapseOperation()};
}

}  // namespace pinion
