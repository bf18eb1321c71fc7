#include <algorithm>

#include "app/operations/modelling.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/rewiring.h"

namespace pinion {
namespace {

Operation pushPullOperation() {
    return {
        .id = "pushPull",
        .title = "Push/Pull",
        .menu = "Modify",
        .description = "Pulls faces outwards or pushes them in, adding or removing all that they pass through.",
        .aliases = "extrude press pocket boss offset thicken",
        .shortcut = "E",
        .parameters = {bodyParameter(), facesParameter(), {"distance", "Distance", ParameterKind::Length, 5}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return pushPull(bodyOf(args), chosenFaces(args), args["distance"].number(), context);
        },
        .follow = liftedFaces,
    };
}

ElementList innerFaces(const Arguments& args, const Body& result) {
    ElementList inner = madeFaces(args, result);
    // The rim round a hole is new too, but it has the hole's old edges.
    std::erase_if(inner.indices, [&](Index face) {
        return std::ranges::any_of(result.corners(FaceId{face}), [&](Corner c) { return bodyOf(args).contains(c); });
    });
    return inner;
}

Operation insetOperation() {
    return {
        .id = "inset",
        .title = "Inset",
        .menu = "Modify",
        .description = "Draws a smaller face inside each face, leaving a rim of even width.",
        .aliases = "offset rim border wall",
        .shortcut = "I",
        .parameters = {bodyParameter(), facesParameter(), sizeParameter("distance", "Distance", 2)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return inset(bodyOf(args), chosenFaces(args), args["distance"].number(), context);
        },
        .follow = innerFaces,
    };
}

Operation bridgeOperation() {
    return {
        .id = "bridge",
        .title = "Bridge",
        .menu = "Modify",
        .description = "Joins two faces by a strut, or by a tunnel if they lie back to back.",
        .aliases = "loft connect tunnel handle",
        .parameters = {bodyParameter(), facesParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const auto [first, second] = chosenPair(args, "A bridge");
            return bridge(bodyOf(args), first, second, context);
        },
    };
}

/// What a closed outline surrounds, or what an open line has cut off.
ElementList drawnFaces(const Arguments& args, const Body& result) {
    ElementList drawn = madeFaces(args, result);
    if (args["closed"].flag()) {
        std::ranges::transform(chosenFaces(args), std::back_inserter(drawn.indices), &FaceId::index);
        const std::vector<Vec3> outline = itemsOf(args["points"], &Value::vector);
        std::erase_if(drawn.indices, [&](Index index) {
            const FaceId face{index};
            return !surrounds(outline, pointInside(result, face), result.plane(face).normal);
        });
    }
    return drawn;
}

Operation imprintOperation() {
    return {
        .id = "imprint",
        .description = "Divides faces along an outline or a line that is drawn on them.",
        .parameters = {bodyParameter(),
                       facesParameter(),
                       {"points", "Points", ParameterKind::Points},
                       omissible({"closed", "Closed", ParameterKind::Flag, true})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return imprint(bodyOf(args), chosenFaces(args), itemsOf(args["points"], &Value::vector),
                           args["closed"].flag(), context);
        },
        .follow = drawnFaces,
    };
}

}  // namespace

std::vector<Operation> faceOperations() {
    return {pushPullOperation(), insetOperation(), bridgeOperation(), imprintOperation()};
}

}  // namespace pinion
