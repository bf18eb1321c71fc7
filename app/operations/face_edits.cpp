#include <algorithm>

#include "app/operations/modelling.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/faces.h"

namespace pinion {
namespace {

ElementList pushedFaces(const Arguments& args, const Body& result) {
    const Body& body = bodyOf(args);
    const double distance = args["distance"].number();
    const auto isAhead = [&](FaceId face, FaceId moved) {
        return result.contains(moved) && glm::dot(result.plane(moved).normal, body.plane(face).normal) > 0.99 &&
               std::abs(body.plane(face).height(result.position(result.corner(moved))) - distance) <
                   1e-6 * std::abs(distance);
    };
    const std::vector<FaceId> faces = chosenFaces(args);
    ElementList pushed{ElementKind::Face};
    if (std::ranges::all_of(faces, [&](FaceId face) { return isAhead(face, face); })) {
        std::ranges::transform(faces, std::back_inserter(pushed.indices), &FaceId::index);
        return pushed;
    }
    // A boolean has numbered them anew.
    std::vector<Vec3> points(faces.size());
    std::ranges::transform(faces, points.begin(),
                           [&](FaceId face) { return pointInside(body, face) + distance * body.plane(face).normal; });
    return facesThrough(result, points);
}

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
        .follow = pushedFaces,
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
        .parameters = {bodyParameter(), facesParameter(), widthParameter("distance", "Distance", 2)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return inset(bodyOf(args), chosenFaces(args), args["distance"].number(), context);
        },
        .follow = innerFaces,
    };
}

}  // namespace

std::vector<Operation> faceOperations() {
    return {pushPullOperation(), insetOperation()};
}

}  // namespace pinion
