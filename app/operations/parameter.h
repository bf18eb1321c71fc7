#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "app/operations/value.h"
#include "modeler/topology/element.h"

namespace pinion {

enum class ParameterKind : std::uint8_t {
    Body,
    Bodies,        ///< A list of bodies. Nested lists are flattened.
    Length,        ///< A number, in millimetres.
    Angle,         ///< A number, in degrees.
    Count,         ///< A whole number.
    Vector,        ///< Three lengths: an offset or a size.
    Point,         ///< Three lengths: a place.
    Direction,     ///< Three numbers, not all zero.
    Factors,       ///< Three numbers, or one for all three.
    Matrix,        ///< Twelve numbers.
    PlaneVector,   ///< Two numbers.
    PlaneFactors,  ///< Two numbers, or one for both.
    Outline,       ///< A shape, a list of points in the plane, or a list of such lists.
    Outlines,      ///< A list of lists of points in the plane.
    Shapes,        ///< A list of shapes. Nested lists are flattened.
    Points,        ///< A list of vectors.
    Polygons,      ///< A list of lists of indices.
    Id,            ///< The number of a vertex, edge, loop, face or corner.
    Ids,
    Vertices,  ///< Ids of the body's elements, one id, or places: see elements.h. The window gives the selection.
    Edges,
    Faces,
    Flag,
    Color,  ///< Red, green, blue and alpha, each from 0 to 255. Without an alpha it is opaque.
    Text,
    Font,  ///< The name of a family of fonts.
};

/// Both ends are included.
struct Range {
    double min = -coordinateLimit;
    double max = coordinateLimit;
};

struct Parameter {
    std::string name;     ///< In scripts and recipes.
    std::string label{};  ///< In forms.
    ParameterKind kind = ParameterKind::Length;
    Value defaultValue{};   ///< What a form starts with.
    Range range{};          ///< Of every number in the value.
    bool optional = false;  ///< A caller may leave it out, and gets `defaultValue`.
    double shownScale = 1;  ///< Forms show the value times this, as a diameter for a radius.

    bool takesBodies() const { return kind == ParameterKind::Body || kind == ParameterKind::Bodies; }
    /// What it takes from the selection, if it is a list of vertices, edges or faces.
    std::optional<ElementKind> elementKind() const;
};

/// Lets callers leave the parameter out.
inline Parameter omissible(Parameter parameter) {
    parameter.optional = true;
    return parameter;
}

/// `value` in the form that operations read. Throws Error, naming the parameter, if it is not of its kind and range.
Value accepted(const Parameter& parameter, Value value);

}  // namespace pinion
