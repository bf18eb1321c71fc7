#include <algorithm>

#include "app/operations/modelling.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/move.h"

namespace pinion {
namespace {

template <ElementKind Kind>
ElementList elementsArgument(const Arguments& args) {
    constexpr std::array names{"vertices", "edges", "faces"};
    return elementsIn(bodyOf(args), Kind, args[names[static_cast<std::size_t>(Kind)]]);
}

template <ElementKind Kind>
Operation moveOperation(const char* id, const Parameter& elements) {
    return {
        .id = id,
        .description = fmt::format("Moves {} by a matrix, and splits the faces that this warps.", elements.name),
        .parameters = {bodyParameter(), elements, {"matrix", "Matrix", ParameterKind::Matrix}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return transformElements(bodyOf(args), elementsArgument<Kind>(args), matrixAmong(args), context);
        },
        .follow =
            [](const Arguments& args, const Body& result) {
                return survivorsOfTransform(bodyOf(args), elementsArgument<Kind>(args), matrixAmong(args), result);
            },
    };
}

template <auto Find>
Operation placeOperation(const char* id, std::string_view kind) {
    return {
        .id = id,
        .description = fmt::format("The id of the {} that is nearest to a point.", kind),
        .call = CallStyle::Method,
        .parameters = {bodyParameter(), {"point", "Point", ParameterKind::Point}},
        .gives = "number",
        .compute = [](const Arguments& args, const Context&) -> Value {
            const auto found = Find(bodyOf(args), args["point"].vector());
            if (!found.valid()) {
                throw Error("The body has none.");
            }
            return idValue(found);
        },
    };
}

}  // namespace

std::vector<Operation> elementOperations() {
    return {
        moveOperation<ElementKind::Vertex>("transformVertices", verticesParameter()),
        moveOperation<ElementKind::Edge>("transformEdges", edgesParameter()),
        moveOperation<ElementKind::Face>("transformFaces", facesParameter()),
        placeOperation<vertexAt>("vertexAt", "vertex"),
        placeOperation<edgeAt>("edgeAt", "edge"),
        placeOperation<faceAt>("faceAt", "face"),
    };
}

}  // namespace pinion
