#pragma once

#include <algorithm>
#include <array>

#include "app/operations/families.h"
#include "modeler/boolean/cut.h"
#include "modeler/geometry/transform.h"

/// The parameters and results that several families of operations have in common.
namespace pinion {

inline constexpr double mostSides = 100'000;

inline Parameter bodyParameter(std::string name = "body") {
    return {std::move(name), "Body", ParameterKind::Body};
}

inline const Body& bodyOf(const Arguments& args) {
    return args["body"].body();
}

/// A length that cannot be negative.
inline Parameter sizeParameter(std::string name, std::string label, double usual) {
    return {std::move(name), std::move(label), ParameterKind::Length, usual, {.min = 0}};
}

/// Forms show it as a diameter.
inline Parameter radiusParameter(std::string name, std::string diameterLabel, double usual) {
    Parameter radius = sizeParameter(std::move(name), std::move(diameterLabel), usual);
    radius.shownScale = 2;
    return radius;
}

inline Parameter sidesParameter(double most = mostSides) {
    return omissible({"sides", "Sides", ParameterKind::Count, 32, {3, most}});
}

/// Of each rounded edge.
inline Parameter segmentsParameter(int usual) {
    return omissible({"segments", "Segments", ParameterKind::Count, usual, {1, 256}});
}

inline Parameter cornerRadiusParameter() {
    return omissible(sizeParameter("cornerRadius", "Corner radius", 0));
}

inline std::vector<Parameter> bodyAndPlaneParameters() {
    return {bodyParameter(),
            {"normal", "Normal", ParameterKind::Direction, Vec3(0, 0, 1)},
            {"offset", "Offset", ParameterKind::Length, 10}};
}

inline Plane planeAmong(const Arguments& args) {
    return Plane::fromEquation(args["normal"].vector(), args["offset"].number());
}

inline Transform matrixAmong(const Arguments& args) {
    std::array<double, 12> rows{};
    std::ranges::transform(args["matrix"].list(), rows.begin(), &Value::number);
    return Transform::fromRows(rows);
}

inline std::vector<std::string> halfNames() {
    return {"above", "below"};
}

inline Value halvesRecord(Halves halves) {
    return Value::Record{{"above", std::move(halves.above)}, {"below", std::move(halves.below)}};
}

inline std::vector<std::string> combinationNames() {
    return {"union", "intersection", "aMinusB", "bMinusA", "xor"};
}

/// Of bodies or of shapes.
template <class Five>
Value combinationsRecord(const Five& all) {
    const std::array values{all.either, all.both, all.aMinusB, all.bMinusA, all.exclusive};
    Value::Record record;
    for (std::string& name : combinationNames()) {
        record.emplace_back(std::move(name), values.at(record.size()));
    }
    return record;
}

}  // namespace pinion
