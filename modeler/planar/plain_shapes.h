#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/geometry/box.h"
#include "modeler/geometry/transform.h"
#include "modeler/polygons/shape.h"

/// The simplest shapes, and what is measured on or done to one shape.
namespace pinion {

/// From the origin to that corner.
Shape makeRectangle(const Vec2& corner);
/// Round the origin, with a corner on +x.
Shape makeCircle(double radius, int sides);
/// The smallest convex shape that holds them all.
Shape hullOfShapes(std::span<const Shape> shapes, const Context& context = {});

double areaOfShape(const Shape& shape);
double perimeterOfShape(const Shape& shape);
/// It lies in z = 0.
Box boundsOfShape(const Shape& shape);

/// The image of the shape in z = 0, seen from above. A map that flattens it leaves nothing.
Shape transformedShape(const Shape& shape, const Transform& transform, const Context& context = {});

}  // namespace pinion
