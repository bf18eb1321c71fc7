#include "app/operations/modelling.h"
#include "modeler/editing/bodies.h"

namespace pinion {
namespace {

Parameter copiesParameter(int usual) {
    constexpr double mostCopies = 10'000;
    return {"count", "Copies", ParameterKind::Count, usual, {2, mostCopies}};
}

Operation arrayOperation() {
    return {
        .id = "array",
        .title = "Array in a Row",
        .menu = "Modify",
        .description = "Repeats a body in a row, and unites the copies.",
        .aliases = "linear pattern repeat copies",
        .parameters = {bodyParameter(), copiesParameter(3), {"offset", "Step", ParameterKind::Vector, Vec3(30, 0, 0)}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return linearArray(bodyOf(args), args["count"].count(), args["offset"].vector(), context);
        },
    };
}

Operation circularArrayOperation() {
    return {
        .id = "circularArray",
        .title = "Array in a Circle",
        .menu = "Modify",
        .description = "Repeats a body round an axis, and unites the copies.",
        .aliases = "circular polar radial pattern repeat copies",
        .parameters = {bodyParameter(), copiesParameter(6),
                       omissible({"degrees", "Angle", ParameterKind::Angle, 360, {-360, 360}}),
                       omissible({"axis", "Axis", ParameterKind::Direction, Vec3(0, 0, 1)}),
                       omissible({"center", "Through", ParameterKind::Point, Vec3(0)})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return circularArray(bodyOf(args), args["count"].count(), args["degrees"].number(), args["axis"].vector(),
                                 args["center"].vector(), context);
        },
    };
}

Operation mergeFacesOperation() {
    return {
        .id = "mergeFaces",
        .title = "Merge Coplanar Faces",
        .menu = "Modify",
        .description = "Makes one face of neighbours that share a plane and a colour.",
        .aliases = "clean up simplify refine dissolve",
        .parameters = {bodyParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return mergeFaces(bodyOf(args), context);
        },
    };
}

Operation separateOperation() {
    return {
        .id = "separate",
        .description = "Lists the pieces of a body that do not hang together, each with its cavities.",
        .parameters = {bodyParameter()},
        .gives = "Body[]",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const std::vector<Body> pieces = separate(bodyOf(args), context);
            return Value::List(pieces.begin(), pieces.end());
        },
    };
}

}  // namespace

std::vector<Operation> bodyOperations() {
    return {arrayOperation(), circularArrayOperation(), mergeFacesOperation(), separateOperation()};
}

}  // namespace pinion
