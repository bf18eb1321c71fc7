#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The modelling commands on edges.
namespace pinion {

/// Puts a face in the place of each convex or concave edge, reaching `distance` into both its faces. Where three or
/// more meet, a further face closes the corner. Edges between faces in one plane are passed over.
Body chamfer(const Body& body, std::span<const EdgeId> edges, double distance, const Context& context = {});

/// Divides each edge into equal pieces. Ids stay.
Body splitEdges(const Body& body, std::span<const EdgeId> edges, int pieces, const Context& context = {});

/// Removes edges between faces in one plane, and the edges and vertices that then divide nothing.
Body dissolveEdges(const Body& body, std::span<const EdgeId> edges, const Context& context = {});

/// Shrinks each connected group of the edges to one vertex at its middle.
Body collapseEdges(const Body& body, std::span<const EdgeId> edges, const Context& context = {});

}  // namespace pinion
