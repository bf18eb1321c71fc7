#pragma once

#include <vector>

#include "modeler/core/context.h"
#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

/// Slicers keep coordinates in single precision, whatever the file has.
namespace pinion {

/// The triangles of the solid that a body stands for, shell after shell, changed where need be so that rounding their
/// points to single precision neither flattens one nor turns one over. The mesh stays closed, and no point moves. What
/// cannot be kept is a warning.
Mesh trianglesForSlicers(const Body& body, const Context& context = {});

/// The middle of each edge that more than two faces share, for a reader that knows points only by their rounded places.
std::vector<Vec3> edgesOfContact(const Mesh& mesh);

}  // namespace pinion
