#pragma once

#include <map>
#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The solids that faces pass through when they move, as operands for booleans.
namespace pinion {

/// How each corner of the sorted `faces` moves when their planes move outwards by 1.
std::map<Corner, Vec3> outwardMoves(const Body& body, std::span<const FaceId> faces);

/// One solid for each group of the sorted `faces` that edges connect.
std::vector<Body> slabsOf(const Body& body, std::span<const FaceId> faces, double distance, const Context& context);

}  // namespace pinion
