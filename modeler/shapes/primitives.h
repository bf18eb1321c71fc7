#pragma once

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// Solids built by Euler operators. Round ones have a vertex on +x. Impossible sizes throw Error.
namespace pinion {

/// From the origin to `corner`.
Body makeBox(const Vec3& corner);
/// Standing on z = 0.
Body makeCylinder(double radius, double height, int sides);
/// Standing on z = 0. With a `topRadius` of 0 it ends in a point.
Body makeCone(double radius, double topRadius, double height, int sides);
/// Around the origin, with a vertex at each pole and `sides` round the equator.
Body makeSphere(double radius, int sides, const Context& context = {});
/// The same with a face at each pole, as OpenSCAD makes it.
Body makeFlatPoledSphere(double radius, int sides, const Context& context = {});
/// Around the z axis. `radius` reaches the middle of the tube.
Body makeTorus(double radius, double tubeRadius, int sides, int tubeSides, const Context& context = {});

}  // namespace pinion
