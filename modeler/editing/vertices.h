#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The modelling commands on vertices.
namespace pinion {

/// Divides each face between those of the vertices that it has: in their order round it, or in the given order if it
/// has rings. Ids stay.
Body connectVertices(const Body& body, std::span<const VertexId> vertices, const Context& context = {});

/// Cuts off corners, `distance` along their edges.
Body truncateVertices(const Body& body, std::span<const VertexId> vertices, double distance,
                      const Context& context = {});

/// A vertex in a flat place or on a straight edge just goes. A corner is cut off as far as its neighbours.
Body removeVertices(const Body& body, std::span<const VertexId> vertices, const Context& context = {});

}  // namespace pinion
