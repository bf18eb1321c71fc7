#pragma once

#include "modeler/topology/body.h"

/// Solids of a few flat faces, built by Euler operators. Impossible sizes throw Error.
namespace pinion {

/// Standing on z = 0, on a regular base whose edges are `width` long. One of them faces +x.
Body makePyramid(double width, double height, int sides);

/// The Platonic solids other than the cube, around the origin, with their vertices at `radius`.
Body makeTetrahedron(double radius);
Body makeOctahedron(double radius);
Body makeDodecahedron(double radius);
Body makeIcosahedron(double radius);

}  // namespace pinion
