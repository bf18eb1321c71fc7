#include "app/operations/common.h"
#include "modeler/analysis/polygon_names.h"
#include "modeler/editing/bodies.h"

namespace pinion {
namespace {

Operation sectionOperation() {
    return {
        .id = "section",
        .description = "What a plane lays open in a body, and the volumes on its two sides.",
        .parameters = bodyAndPlaneParameters(),
        .gives =
            "{ shape: string; area: number; perimeter: number; volumeAbove: number; volumeBelow: number; "
            "loops: number[][][] }",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Section section = Sectioner(bodyOf(args)).at(planeAmong(args), context);
            Value::List loops;
            for (const Index loop : indicesOf(section.loops)) {
                loops.emplace_back(Value::List(section.loops[loop].begin(), section.loops[loop].end()));
            }
            return Value::Record{{"shape", shapeNameOf(section)},     {"area", section.area},
                                 {"perimeter", section.perimeter},    {"volumeAbove", section.frontVolume},
                                 {"volumeBelow", section.backVolume}, {"loops", std::move(loops)}};
        },
    };
}

Operation imprintPlaneOperation() {
    return {
        .id = "imprintPlane",
        .title = "Imprint Plane",
        .menu = "Modify",
        .description = "Divides the faces that a plane crosses, and leaves the body whole.",
        .aliases = "loop cut section knife",
        .parameters = bodyAndPlaneParameters(),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return imprintPlane(bodyOf(args), planeAmong(args), context);
        },
    };
}

}  // namespace

std::vector<Operation> planeOperations() {
    return {sectionOperation(), imprintPlaneOperation()};
}

}  // namespace pinion
