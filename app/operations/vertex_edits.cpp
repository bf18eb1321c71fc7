#include "app/operations/modelling.h"
#include "modeler/editing/vertices.h"

namespace pinion {
namespace {

Operation connectOperation() {
    return {
        .id = "connect",
        .title = "Connect",
        .menu = "Modify",
        .description = "Divides faces by new edges between the vertices.",
        .aliases = "join split face MKFE",
        .parameters = {bodyParameter(), verticesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return connectVertices(bodyOf(args), chosenVertices(args), context);
        },
        .follow = madeEdges,
    };
}

Operation truncateOperation() {
    return {
        .id = "truncate",
        .title = "Truncate",
        .menu = "Modify",
        .description = "Cuts off corners, at a distance along their edges.",
        .aliases = "bevel chamfer vertex clip corner",
        .parameters = {bodyParameter(), verticesParameter(), sizeParameter("distance", "Distance", 2)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return truncateVertices(bodyOf(args), chosenVertices(args), args["distance"].number(), context);
        },
    };
}

Operation removeVerticesOperation() {
    return {
        .id = "removeVertices",
        .title = "Remove Vertices",
        .menu = "Modify",
        .description = "Takes vertices away, and closes the body between their neighbours.",
        .aliases = "delete dissolve KLEV",
        .parameters = {bodyParameter(), verticesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return removeVertices(bodyOf(args), chosenVertices(args), context);
        },
    };
}

}  // namespace

std::vector<Operation> vertexOperations() {
    return {connectOperation(), truncateOperation(), removeVerticesOperation()};
}

}  // namespace pinion
