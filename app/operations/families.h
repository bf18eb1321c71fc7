#pragma once

#include <vector>

#include "app/operations/operation.h"

/// What the registry is put together from: a file of declarations for each family, and the parameters they share.
namespace pinion {

std::vector<Operation> shapeOperations();
std::vector<Operation> outlineOperations();
std::vector<Operation> extrusionOperations();
std::vector<Operation> booleanOperations();
std::vector<Operation> planeOperations();
std::vector<Operation> transformOperations();
std::vector<Operation> queryOperations();
std::vector<Operation> interferenceOperations();
std::vector<Operation> eulerOperations();
std::vector<Operation> faceOperations();
std::vector<Operation> edgeOperations();
std::vector<Operation> vertexOperations();
std::vector<Operation> elementOperations();
std::vector<Operation> bodyOperations();
std::vector<Operation> offsetOperations();
std::vector<Operation> holeOperations();
std::vector<Operation> printingOperations();
std::vector<Operation> geomedOperations();
std::vector<Operation> polyhedronOperations();

inline Parameter bodyParameter(std::string name = "body") {
    return {std::move(name), "Body", ParameterKind::Body};
}

inline std::vector<Parameter> bodyAndPlaneParameters() {
    return {bodyParameter(),
            {"normal", "Normal", ParameterKind::Direction, Vec3(0, 0, 1)},
            {"offset", "Offset", ParameterKind::Length, 10}};
}

inline Plane planeAmong(const Arguments& args) {
    return Plane::fromEquation(args["normal"].vector(), args["offset"].number());
}

/// From an argument of the kind Color.
inline Color colorIn(const Value& channels) {
    const auto channel = [&](std::size_t k) { return static_cast<std::uint8_t>(channels.list()[k].count()); };
    return {channel(0), channel(1), channel(2), channel(3)};
}

/// Lets callers leave the parameter out.
inline Parameter omissible(Parameter parameter) {
    parameter.optional = true;
    return parameter;
}

/// Of each rounded edge.
inline Parameter segmentsParameter(int usual) {
    return omissible({"segments", "Segments", ParameterKind::Count, usual, {1, 256}});
}

inline Parameter cornerRadiusParameter() {
    return omissible({"cornerRadius", "Corner radius", ParameterKind::Length, 0, {.min = 0}});
}

/// The items of a list, each put through `convert`.
template <class Convert>
auto itemsOf(const Value& list, Convert convert) {
    std::vector<std::invoke_result_t<Convert, const Value&>> items;
    items.reserve(list.list().size());
    for (const Value& item : list.list()) {
        items.push_back(std::invoke(convert, item));
    }
    return items;
}

}  // namespace pinion
