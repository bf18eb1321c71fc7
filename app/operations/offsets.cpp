#include "app/operations/modelling.h"
#include "modeler/editing/offset.h"

namespace pinion {
namespace {

Operation offsetOperation() {
    return {
        .id = "offset",
        .title = "Offset",
        .menu = "Modify",
        .description = "Moves every face outwards, or inwards by a negative distance, and mitres the corners.",
        .aliases = "grow shrink inflate thicken tolerance",
        .parameters = {bodyParameter(), {"distance", "Distance", ParameterKind::Length, 1}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return offsetBody(bodyOf(args), args["distance"].number(), context);
        },
    };
}

Operation shellOperation() {
    return {
        .id = "shell",
        .title = "Shell",
        .menu = "Modify",
        .description = "Hollows a body to walls of even thickness, and leaves the chosen faces open.",
        .aliases = "hollow wall enclosure tray thin",
        .parameters = {bodyParameter(), sizeParameter("thickness", "Wall", 2),
                       omissible({"open", "Open faces", ParameterKind::Faces, Value::List(), {0, noIndex - 1}})},
        .staysLive = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Body& body = bodyOf(args);
            return hollowed(body, args["thickness"].number(), facesIn(body, args["open"]), context);
        },
    };
}

}  // namespace

std::vector<Operation> offsetOperations() {
    return {offsetOperation(), shellOperation()};
}

}  // namespace pinion
