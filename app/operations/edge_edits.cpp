#include "app/operations/modelling.h"
#include "modeler/editing/edges.h"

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
        .parameters = {bodyParameter(), edgesParameter(), widthParameter("distance", "Distance", 1)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return chamfer(bodyOf(args), chosenEdges(args), args["distance"].number(), context);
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
    return {chamferOperation(), splitEdgesOperation(), dissolveOperation(), collapseOperation()};
}

}  // namespace pinion
