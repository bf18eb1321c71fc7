#include "app/operations/common.h"
#include "modeler/boolean/bin.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

Operation translateOperation() {
    return {
        .id = "translate",
        .description = "Moves a body.",
        .aliases = "move",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(), {"offset", "Offset", ParameterKind::Vector, Vec3(10, 0, 0)}},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return transformed(bodyOf(args), Transform::translation(args["offset"].vector()));
        },
    };
}

Operation rotateOperation() {
    return {
        .id = "rotate",
        .description = "Turns a body anticlockwise about an axis through the origin.",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(),
                       {"axis", "Axis", ParameterKind::Direction, Vec3(0, 0, 1)},
                       {"degrees", "Angle", ParameterKind::Angle, 90}},
        .compute = [](const Arguments& args, const Context&) -> Value {
            const Transform rotation = Transform::rotation(args["axis"].vector(), args["degrees"].number());
            return transformed(bodyOf(args), rotation);
        },
    };
}

Operation scaleOperation() {
    return {
        .id = "scale",
        .title = "Scale",
        .description = "Scales a body from the origin.",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(), {"factors", "Factors", ParameterKind::Factors, Vec3(2)}},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return transformed(bodyOf(args), Transform::scaling(args["factors"].vector()));
        },
    };
}

Operation mirrorOperation() {
    return {
        .id = "mirror",
        .title = "Mirror",
        .menu = "Modify",
        .description = "Mirrors a body in a plane, and can keep the original too.",
        .aliases = "reflect flip symmetry",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(),
                       {"normal", "Normal", ParameterKind::Direction, Vec3(1, 0, 0)},
                       omissible({"offset", "Offset", ParameterKind::Length, 0}),
                       omissible({"keep", "Keep the original", ParameterKind::Flag, false})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Body& body = bodyOf(args);
            Transform mirroring = Transform::mirroring(args["normal"].vector());
            mirroring.shift = 2.0 * planeAmong(args).anchor + 0.0;
            const Body image = transformed(body, mirroring);
            return args["keep"].flag() ? bun(std::array{body, image}, context) : image;
        },
    };
}

Operation matrixOperation() {
    return {
        .id = "transform",
        .title = "Transform",
        .description = "Applies a matrix of three rows and four columns.",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(),
                       {"matrix", "Matrix", ParameterKind::Matrix, Value::List{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}}},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return transformed(bodyOf(args), matrixAmong(args));
        },
    };
}

Operation paintOperation() {
    return {
        .id = "paint",
        .title = "Paint",
        .description = "Gives every face a colour, which booleans keep. With an alpha of 0 they have none.",
        .call = CallStyle::Method,
        .parameters = {bodyParameter(), {"color", "Colour", ParameterKind::Color, Value::List(4, 0), {0, UINT8_MAX}}},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return painted(bodyOf(args), args["color"].color());
        },
    };
}

}  // namespace

std::vector<Operation> transformOperations() {
    return {translateOperation(), rotateOperation(), scaleOperation(),
            mirrorOperation(),    matrixOperation(), paintOperation()};
}

}  // namespace pinion
