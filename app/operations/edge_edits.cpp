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

}  // namespace

std::vector<Operation> edgeOperations() {
    return {chamferOperation()};
}

}  // namespace pinion
