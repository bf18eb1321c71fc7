#pragma once

#include <cstdint>
#include <span>

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"

/// Franklin's polygon algorithm, as the facet engine runs it on a flat: split the edges where they meet, sweep to learn
/// what lies beside each, and join those that part the result from the rest. Shared edges and corners are ordinary
/// input.
namespace pinion {

inline constexpr std::size_t mostShapePoints = 1'000'000;  // A document can save that many.
inline constexpr std::size_t mostShapeCrossings = 1'000'000;

inline void requireShapePoints(std::size_t points) {
    if (points > mostShapePoints) {
        throw Error("Outlines can have at most {} points in all.", mostShapePoints);
    }
}

/// Which winding numbers count as inside.
enum class Fill : std::uint8_t { NonZero, EvenOdd, Positive };

/// What any loops enclose, however they cross or overlap. Like all below, it throws Error past the limits.
Shape filledShape(const Rows<Vec2>& loops, Fill fill, const Context& context = {});

Shape unionOfShapes(std::span<const Shape> shapes, const Context& context = {});
Shape intersectionOfShapes(std::span<const Shape> shapes, const Context& context = {});
/// The first less all the others.
Shape differenceOfShapes(std::span<const Shape> shapes, const Context& context = {});
/// What lies in an odd number of them.
Shape xorOfShapes(std::span<const Shape> shapes, const Context& context = {});
/// Lays each over those before it, and keeps the places where the uppermost does not erase.
Shape stackOfShapes(std::span<const Shape> shapes, const std::vector<bool>& erases, const Context& context = {});

struct ShapeCombinations {
    Shape either;
    Shape both;
    Shape aMinusB;
    Shape bMinusA;
    Shape exclusive;
};

/// All five, for which the edges are split once.
ShapeCombinations combineShapes(const Shape& a, const Shape& b, const Context& context = {});

}  // namespace pinion
