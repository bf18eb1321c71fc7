#include "app/operations/modelling.h"
#include "modeler/editing/parting.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

Operation splitOperation() {
    const Peg usual;
    std::vector<Parameter> parameters = bodyAndPlaneParameters();
    parameters.insert(parameters.end(),
                      {omissible({"islands", "Islands", ParameterKind::Points, Value::List()}),
                       omissible({"pegs", "Pegs", ParameterKind::Points, Value::List()}),
                       omissible(sizeParameter("pegWidth", "Peg width", usual.width)),
                       omissible(sizeParameter("pegLength", "Peg length", usual.length)),
                       omissible({"pegSides", "Peg sides", ParameterKind::Count, usual.sides, {3, 256}}),
                       omissible(sizeParameter("clearance", "Clearance", usual.clearance))});
    return {
        .id = "split",
        .title = "Split",
        .description = "Cuts a body at some islands of a section, and joins the pieces by pegs and sockets.",
        .parameters = std::move(parameters),
        .results = halfNames(),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Peg peg{args["pegWidth"].number(), args["pegLength"].number(), args["pegSides"].count(),
                          args["clearance"].number()};
            return halvesRecord(parted(bodyOf(args),
                                       {planeAmong(args), itemsOf(args["islands"], &Value::vector),
                                        itemsOf(args["pegs"], &Value::vector), peg},
                                       context));
        },
    };
}

Operation stretchOperation() {
    std::vector<Parameter> parameters = bodyAndPlaneParameters();
    parameters.push_back({"length", "Length", ParameterKind::Length, 10});
    return {
        .id = "stretch",
        .title = "Stretch",
        .menu = "Modify",
        .description =
            "Inserts a length at a plane, or removes one if it is negative. Walls and holes keep their size.",
        .aliases = "lengthen shorten extend widen",
        .parameters = std::move(parameters),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return stretchedAt(bodyOf(args), planeAmong(args), args["length"].number(), context);
        },
    };
}

Operation layFlatOperation() {
    return {
        .id = "layFlat",
        .title = "Lay Flat",
        .menu = "Modify",
        .description = "Turns a body so that a face looks down, and rests it on the ground.",
        .aliases = "print bed orient floor drop",
        .parameters = {bodyParameter(), facesParameter()},
        .compute = [](const Arguments& args, const Context&) -> Value {
            const std::vector<FaceId> faces = chosenFaces(args);
            if (faces.size() != 1) {
                throw Error("A body lies on one face, not on {}.", faces.size());
            }
            return transformed(bodyOf(args), motionToLayFlat(bodyOf(args), faces.front()));
        },
    };
}

}  // namespace

std::vector<Operation> printingOperations() {
    return {splitOperation(), stretchOperation(), layFlatOperation()};
}

}  // namespace pinion
