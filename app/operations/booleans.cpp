#include "app/operations/common.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/repair.h"
#include "modeler/editing/offset.h"
#include "modeler/shapes/hull.h"
#include "modeler/surface/mkcnvx.h"

namespace pinion {
namespace {

Parameter operandsParameter() {
    return {"bodies", "Bodies", ParameterKind::Bodies};
}

std::vector<Body> someOperands(const Arguments& args) {
    std::vector<Body> bodies = args.bodies("bodies");
    if (bodies.empty()) {
        throw Error("At least one body is needed.");
    }
    return bodies;
}

Operation unionOperation() {
    return {
        .id = "union",
        .title = "Union",
        .menu = "Combine",
        .description = "Keeps what lies in any of the bodies.",
        .aliases = "BUN unite join add",
        .shortcut = "U",
        .parameters = {operandsParameter()},
        .isBoolean = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const std::vector<Body> bodies = args.bodies("bodies");
            return bodies.empty() ? Body() : bun(bodies, context);
        },
    };
}

Operation intersectionOperation() {
    return {
        .id = "intersection",
        .title = "Intersect",
        .menu = "Combine",
        .description = "Keeps what lies in all of the bodies.",
        .aliases = "BIN common",
        .shortcut = "N",
        .parameters = {operandsParameter()},
        .isBoolean = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return bin(someOperands(args), context);
        },
    };
}

Operation differenceOperation() {
    return {
        .id = "difference",
        .title = "Subtract",
        .menu = "Combine",
        .description = "Keeps what lies in the first body and in none of the others.",
        .aliases = "BSUB drill remove clearance fit",
        .shortcut = "D",
        .parameters = {operandsParameter(), omissible({"clearance", "Clearance", ParameterKind::Length, 0})},
        .isBoolean = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            std::vector<Body> bodies = someOperands(args);
            const double clearance = args["clearance"].number();
            for (Body& tool : std::span(bodies).subspan(1)) {
                tool = clearance == 0 || tool.empty() ? tool : offsetBody(tool, clearance, context);
            }
            return bsub(bodies, context);
        },
    };
}

Operation hullOperation() {
    return {
        .id = "hull",
        .title = "Hull",
        .menu = "Combine",
        .description = "Wraps the bodies in the smallest convex solid.",
        .aliases = "convex wrap envelope",
        .parameters = {operandsParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return makeHull(args.bodies("bodies"), context);
        },
    };
}

Operation binOperation() {
    return {
        .id = "bin",
        .description = "Baumgart's intersection of two bodies, which may be everted.",
        .parameters = {bodyParameter("a"), bodyParameter("b")},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return bin(std::array{args["a"].body(), args["b"].body()}, context);
        },
    };
}

Operation xorOperation() {
    return {
        .id = "xor",
        .description = "Keeps what lies in an odd number of the bodies: of two, in exactly one.",
        .parameters = {operandsParameter()},
        .isBoolean = true,
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return bxor(someOperands(args), context);
        },
    };
}

Operation combineOperation() {
    return {
        .id = "combine",
        .description = "Makes all five combinations of two bodies in one pass.",
        .parameters = {bodyParameter("a"), bodyParameter("b")},
        .results = combinationNames(),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return combinationsRecord(combine(args["a"].body(), args["b"].body(), context));
        },
    };
}

Operation repairOperation() {
    return {
        .id = "repair",
        .description = "Makes a sound solid of a body that crosses or overlaps itself.",
        .parameters = {bodyParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value { return repair(bodyOf(args), context); },
    };
}

Operation cutOperation() {
    return {
        .id = "cut",
        .title = "Cut",
        .menu = "Modify",
        .description = "Cuts a body by a plane into two closed halves.",
        .aliases = "plane section slice split",
        .shortcut = "C",
        .parameters = bodyAndPlaneParameters(),
        .results = halfNames(),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return halvesRecord(cut(bodyOf(args), planeAmong(args), context));
        },
    };
}

Operation mkcnvxOperation() {
    return {
        .id = "mkcnvx",
        .title = "MKCNVX: Make Faces Convex",
        .menu = "Topology",
        .description = "Splits faces until all are convex and without holes.",
        .aliases = "tessellate flatten warped",
        .parameters = {bodyParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value { return mkcnvx(bodyOf(args), context); },
    };
}

}  // namespace

std::vector<Operation> booleanOperations() {
    return {unionOperation(),   differenceOperation(), intersectionOperation(), hullOperation(), xorOperation(),
            combineOperation(), repairOperation(),     binOperation(),          cutOperation(),  mkcnvxOperation()};
}

}  // namespace pinion
