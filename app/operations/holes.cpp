#include "app/operations/modelling.h"
#include "modeler/editing/bore_edits.h"
#include "modeler/editing/hole.h"

namespace pinion {
namespace {

std::vector<Parameter> withRecess(std::vector<Parameter> before, const std::vector<Parameter>& after) {
    const Recess usual;
    before.insert(
        before.end(),
        {omissible(sizeParameter("countersink", "Countersink Ø", usual.countersink)),
         omissible({"countersinkAngle", "Sink angle", ParameterKind::Angle, usual.countersinkAngle, {1, 179}}),
         omissible(sizeParameter("counterbore", "Counterbore Ø", usual.counterbore)),
         omissible(sizeParameter("counterboreDepth", "Recess depth", usual.counterboreDepth))});
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

Recess recessOf(const Arguments& args) {
    return {args["countersink"].number(), args["countersinkAngle"].number(), args["counterbore"].number(),
            args["counterboreDepth"].number()};
}

Hole holeOf(const Arguments& args) {
    const std::vector<FaceId> faces = facesIn(bodyOf(args), args["face"]);
    if (faces.size() != 1) {
        throw Error("A hole starts on one face, not on {}.", faces.size());
    }
    const Value& center = args["center"];
    return {faces.front(),
            center.isNothing() ? std::nullopt : std::optional(center.vector()),
            args["diameter"].number(),
            args["depth"].number(),
            args["sides"].count(),
            recessOf(args)};
}

Operation holeOperation() {
    Parameter face = facesParameter();
    face.name = "face";
    return {
        .id = "hole",
        .title = "Hole",
        .menu = "Modify",
        .description = "Drills a round hole square to a face, through the wall or to a depth.",
        .aliases = "drill bore blind countersink counterbore screw",
        .parameters = withRecess({bodyParameter(), face, sizeParameter("diameter", "Diameter", 6),
                                  omissible(sizeParameter("depth", "Depth (0: through)", 0))},
                                 {sidesParameter(), omissible({"center", "Centre", ParameterKind::Point})}),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return drilled(bodyOf(args), holeOf(args), context);
        },
    };
}

Operation drillOperation() {
    return {
        .id = "drill",
        .title = "Drill",
        .description =
            "What a hole takes away: a cylinder on the ground, with any countersink and counterbore at its foot.",
        .call = CallStyle::Options,
        .parameters = withRecess({radiusParameter("radius", "Diameter", 3), sizeParameter("height", "Depth", 10)},
                                 {sidesParameter()}),
        .compute = [](const Arguments& args, const Context&) -> Value {
            return makeDrill(2 * args["radius"].number(), args["height"].number(), args["sides"].count(),
                             recessOf(args));
        },
    };
}

Parameter holePlaceParameter() {
    return {"at", "The hole near", ParameterKind::Point};
}

Operation boreAtOperation() {
    return {
        .id = "boreAt",
        .description = "Measures the round hole that is nearest to a point.",
        .parameters = {bodyParameter(), holePlaceParameter()},
        .gives = "{ diameter: number; length: number; sides: number; center: number[]; axis: number[] }",
        .compute = [](const Arguments& args, const Context&) -> Value {
            const Bore bore = boreNear(bodyOf(args), args["at"].vector());
            return Value::Record{{"diameter", bore.diameter},
                                 {"length", bore.length},
                                 {"sides", bore.sides},
                                 {"center", bore.middle()},
                                 {"axis", bore.axis()}};
        },
    };
}

Operation resizeHoleOperation() {
    return {
        .id = "resizeHole",
        .title = "Resize Hole",
        .description = "Gives a round hole another diameter.",
        .aliases = "bore ream enlarge",
        .parameters = {bodyParameter(),
                       holePlaceParameter(),
                       {"diameter", "Diameter", ParameterKind::Length, {}, {.min = 0}}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return withHoleResized(bodyOf(args), args["at"].vector(), args["diameter"].number(), context);
        },
    };
}

Operation moveHoleOperation() {
    return {
        .id = "moveHole",
        .title = "Move Hole",
        .description = "Moves a round hole sideways, with its countersink or counterbore.",
        .aliases = "bore shift",
        .parameters = {bodyParameter(), holePlaceParameter(), {"to", "Moves to", ParameterKind::Point}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return withHoleMoved(bodyOf(args), args["at"].vector(), args["to"].vector(), context);
        },
    };
}

Operation fillHoleOperation() {
    return {
        .id = "fillHole",
        .title = "Fill Hole",
        .description = "Fills a round hole, with its countersink or counterbore.",
        .aliases = "bore plug close remove",
        .parameters = {bodyParameter(), holePlaceParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return withHoleFilled(bodyOf(args), args["at"].vector(), context);
        },
    };
}

}  // namespace

std::vector<Operation> holeOperations() {
    return {holeOperation(),       drillOperation(),    boreAtOperation(),
            resizeHoleOperation(), moveHoleOperation(), fillHoleOperation()};
}

}  // namespace pinion
