#include "app/operations/modelling.h"
#include "modeler/editing/bore_edits.h"

namespace pinion {
namespace {

std::vector<Parameter> withRecess(std::vector<Parameter> before, const std::vector<Parameter>& after) {
    const Recess usual;
    before.insert(
        before.end(),
        {omissible(widthParameter("countersink", "Countersink Ø", usual.countersink)),
         omissible({"countersinkAngle", "Sink angle", ParameterKind::Angle, usual.countersinkAngle, {1, 179}}),
         omissible(widthParameter("counterbore", "Counterbore Ø", usual.counterbore)),
         omissible(widthParameter("counterboreDepth", "Recess depth", usual.counterboreDepth))});
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

Recess recessOf(const Arguments& args) {
    return {args["countersink"].number(), args["countersinkAngle"].number(), args["counterbore"].number(),
            args["counterboreDepth"].number()};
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
        .call = CallStyle::Options,
        .parameters = withRecess({bodyParameter(), face, widthParameter("diameter", "Diameter", 6),
                                  omissible(widthParameter("depth", "Depth (0: through)", 0))},
                                 {roundSidesParameter(), omissible({"center", "Centre", ParameterKind::Point})}),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return drilled(bodyOf(args), holeOf(args), context);
        },
    };
}

Operation drillOperation() {
    Parameter radius = widthParameter("radius", "Diameter", 3);
    radius.shownScale = 2;
    return {
        .id = "drill",
        .title = "Drill",
        .description =
            "What a hole takes away: a cylinder on the ground, with any countersink and counterbore at its foot.",
        .call = CallStyle::Options,
        .parameters = withRecess({radius, widthParameter("height", "Depth", 10)}, {roundSidesParameter()}),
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

Hole holeOf(const Arguments& args) {
    const Value::List& faces = args["face"].list();
    if (faces.size() != 1) {
        throw Error("A hole starts on one face, not on {}.", faces.size());
    }
    const Value& center = args["center"];
    return {faceIn(bodyOf(args), faces.front()),
            center.isNothing() ? std::nullopt : std::optional(center.vector()),
            args["diameter"].number(),
            args["depth"].number(),
            args["sides"].count(),
            recessOf(args)};
}

std::vector<Operation> holeOperations() {
    return {holeOperation(),       drillOperation(),    boreAtOperation(),
            resizeHoleOperation(), moveHoleOperation(), fillHoleOperation()};
}

}  // namespace pinion
