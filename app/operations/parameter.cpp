#include "app/operations/parameter.h"

#include <span>

#include "modeler/core/error.h"

namespace pinion {
namespace {

constexpr std::size_t anyLength = 0;

/// The form of a kind that is made of numbers.
struct NumberForm {
    std::string_view description;
    std::vector<std::size_t> lengths{};  ///< Of the lists that hold the numbers, outermost first.
    bool whole = false;
};

NumberForm numberFormOf(ParameterKind kind) {
    switch (kind) {
        case ParameterKind::Count:
            return {"a whole number", {}, true};
        case ParameterKind::Vector:
        case ParameterKind::Point:
        case ParameterKind::Direction:
            return {"[x, y, z]", {3}};
        case ParameterKind::Factors:
            return {"a number or [x, y, z]", {3}};
        case ParameterKind::Matrix:
            return {"a list of 12 numbers", {12}};
        case ParameterKind::PlaneVector:
            return {"[x, y]", {2}};
        case ParameterKind::PlaneFactors:
            return {"a number or [x, y]", {2}};
        case ParameterKind::Outline:
            return {"an outline or a list of [x, y] points", {anyLength, 2}};
        case ParameterKind::Outlines:
            return {"a list of lists of [x, y] points", {anyLength, anyLength, 2}};
        case ParameterKind::Points:
            return {"a list of [x, y, z] points", {anyLength, 3}};
        case ParameterKind::Polygons:
            return {"a list of lists of indices", {anyLength, anyLength}, true};
        case ParameterKind::Id:
            return {"an id", {}, true};
        case ParameterKind::Ids:
            return {"a list of ids", {anyLength}, true};
        case ParameterKind::Vertices:
        case ParameterKind::Edges:
        case ParameterKind::Faces:
            return {"a list of ids or of [x, y, z] points", {anyLength}, true};
        case ParameterKind::Color:
            return {"[red, green, blue, alpha]", {4}, true};
        default:
            return {"a number"};
    }
}

/// Names the bodies in it, since one of them is what the caller meant.
std::string recordInWords(const Value::Record& record) {
    std::string bodies;
    for (const auto& [name, member] : record) {
        if (member.isBody() || member.isShape()) {
            bodies += fmt::format("{}.{}", bodies.empty() ? "" : " or ", name);
        }
    }
    return bodies.empty() ? "an object" : "an object: take its " + bodies;
}

std::string inWords(const Value& value) {
    constexpr std::size_t longestQuote = 40;
    if (value.isNothing()) {
        return "nothing";
    }
    if (value.isBody()) {
        return "a body";
    }
    if (value.isShape()) {
        return "an outline";
    }
    if (value.isRecord()) {
        return recordInWords(value.record());
    }
    if (value.isList()) {
        return fmt::format("a list of {}", value.list().size());
    }
    if (value.isNumber()) {
        return std::isnan(value.number()) ? "NaN" : fmt::format("{}", value.number());
    }
    return value.isText() && value.text().size() > longestQuote ? "a text" : toJson(value);
}

[[noreturn]] void refuse(const Parameter& parameter, std::string_view wanted, const Value& found, bool isPart) {
    throw Error("'{}' must be {}, {} {}.", parameter.name, wanted, isPart ? "but it holds" : "not", inWords(found));
}

void checkNumbers(const Parameter& parameter, const NumberForm& form, const Value& value, std::size_t depth = 0) {
    if (depth < form.lengths.size()) {
        const std::size_t length = form.lengths[depth];
        if (!value.isList() || (length != anyLength && value.list().size() != length)) {
            refuse(parameter, form.description, value, depth > 0);
        }
        for (const Value& item : value.list()) {
            checkNumbers(parameter, form, item, depth + 1);
        }
    } else if (!value.isNumber() || std::isnan(value.number()) ||
               (form.whole && std::trunc(value.number()) != value.number())) {
        refuse(parameter, form.description, value, depth > 0);
    } else if (value.number() < parameter.range.min) {
        refuse(parameter, fmt::format("at least {}", parameter.range.min), value, depth > 0);
    } else if (value.number() > parameter.range.max) {
        refuse(parameter, fmt::format("at most {}", parameter.range.max), value, depth > 0);
    }
}

void collectOperands(const Parameter& parameter, const Value& value, Value::List& operands) {
    const bool wantsBodies = parameter.kind == ParameterKind::Bodies;
    if (wantsBodies ? value.isBody() : value.isShape()) {
        operands.push_back(value);
    } else if (value.isList()) {
        for (const Value& item : value.list()) {
            collectOperands(parameter, item, operands);
        }
    } else {
        refuse(parameter, wantsBodies ? "bodies or lists of them" : "outlines or lists of them", value, false);
    }
}

void checkPlaces(const Parameter& parameter, const Value& places) {
    const std::string_view description = numberFormOf(parameter.kind).description;
    for (const Value& place : places.list()) {
        const bool hasFacing = parameter.kind != ParameterKind::Vertices && place.isList() && place.list().size() == 6;
        checkNumbers({.name = parameter.name}, {description, {anyLength, hasFacing ? 6U : 3U}}, place, 1);
    }
}

Value acceptedNumbers(const Parameter& parameter, Value value) {
    if (parameter.elementKind() && nestingOf(value) > 1) {
        checkPlaces(parameter, value);
        return value;
    }
    if (value.isNumber() && parameter.kind == ParameterKind::Factors) {
        value = value.vector();
    } else if (value.isNumber() && parameter.kind == ParameterKind::PlaneFactors) {
        value = value.pair();
    } else if (value.isNumber() && parameter.elementKind()) {
        value = Value::List(1, value);
    } else if (parameter.kind == ParameterKind::Color && value.isList() && value.list().size() == 3) {
        value = Value::List{value.list()[0], value.list()[1], value.list()[2], UINT8_MAX};
    }
    const bool hasLoops = parameter.kind == ParameterKind::Outline && nestingOf(value) > 2;
    checkNumbers(parameter, numberFormOf(hasLoops ? ParameterKind::Outlines : parameter.kind), value);
    if (parameter.kind == ParameterKind::Direction && value.vector() == Vec3(0)) {
        throw Error("'{}' is a direction, so it cannot be [0, 0, 0].", parameter.name);
    }
    return value;
}

}  // namespace

std::optional<ElementKind> Parameter::elementKind() const {
    switch (kind) {
        case ParameterKind::Vertices:
            return ElementKind::Vertex;
        case ParameterKind::Edges:
            return ElementKind::Edge;
        case ParameterKind::Faces:
            return ElementKind::Face;
        default:
            return std::nullopt;
    }
}

Value accepted(const Parameter& parameter, Value value) {
    if (parameter.kind == ParameterKind::Bodies || parameter.kind == ParameterKind::Shapes) {
        Value::List operands;
        collectOperands(parameter, value, operands);
        return operands;
    }
    if (parameter.kind == ParameterKind::Body) {
        if (!value.isBody()) {
            refuse(parameter, "a body", value, false);
        }
    } else if (parameter.kind == ParameterKind::Text || parameter.kind == ParameterKind::Font) {
        if (!value.isText()) {
            refuse(parameter, "a text", value, false);
        }
    } else if (parameter.kind == ParameterKind::Flag) {
        if (!value.isFlag()) {
            refuse(parameter, "true or false", value, false);
        }
    } else if (parameter.kind != ParameterKind::Outline || !value.isShape()) {
        return acceptedNumbers(parameter, std::move(value));
    }
    return value;
}

}  // namespace pinion
