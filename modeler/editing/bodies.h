#pragma once

#include <vector>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The modelling commands on whole bodies.
namespace pinion {

/// The union of `count` copies, of which the first stays where it is.
Body linearArray(const Body& body, int count, const Vec3& offset, const Context& context = {});

/// The same round an axis through `pivot`. A full turn is shared out evenly; less ends with a copy at that angle.
Body circularArray(const Body& body, int count, double degrees, const Vec3& axis, const Vec3& pivot,
                   const Context& context = {});

/// One body for each outer shell, with the cavities that lie in it.
std::vector<Body> separate(const Body& body, const Context& context = {});

/// Makes one face of neighbours that share a plane and a colour, and one edge of those in a straight line.
Body mergeFaces(const Body& body, const Context& context = {});

/// Divides the faces that a plane crosses. The body keeps its shape, and stays as it is if there are none.
Body imprintPlane(const Body& body, const Plane& plane, const Context& context = {});

}  // namespace pinion
