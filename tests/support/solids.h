#pragma once

#include <span>

#include "modeler/geometry/mesh.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"
#include "tests/support/seeded.h"

/// Bodies for tests.
namespace pinion::test {

/// Lattice solids have their corners between 0 and this.
inline constexpr int latticeSize = 4;

Body boxBetween(const Vec3& low, const Vec3& high);
Body moved(const Body& body, const Vec3& offset);
Body everted(Body body);
/// The shells of all the bodies in one that is not checked, however they cross.
Body heapOf(std::span<const Body> bodies);
/// As an STL file holds them: one after another, and each triangle with points of its own.
Mesh soupOf(std::span<const Body> bodies);
/// As if written to an STL file and read back.
Body inSinglePrecision(const Body& body);

/// From the origin to (`across`, `across`, 0.5), with a hole in the middle of each unit square.
Body perforatedPlate(int across, int sides);
/// A drill, a boss, a pocket or a slot right across, somewhere on such a plate.
Body anyToolForPlate(Random& random, int across);

Box latticeBox(Random& random);
Transform anyPlacement(Random& random, double reach);

/// Convex or concave, some with holes, about 2 across and round the origin. No two neighbouring faces are coplanar.
Body anySolid(Random& random);

/// Solids whose faces, edges and corners coincide: boxes, wedges and tetrahedra on a lattice, or round bodies that
/// share walls. Often they are all tilted or scaled alike, so that they coincide only up to rounding.
std::vector<Body> flushSolids(Random& random, int count);

/// Either flush solids, or solids in general position.
std::vector<Body> overlappingSolids(Random& random, int count);

}  // namespace pinion::test
