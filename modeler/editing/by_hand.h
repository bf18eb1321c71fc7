#pragma once

#include <span>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/topology/euler.h"

/// A person points at vertices, edges and faces, where the Euler operators need corners. These choose the corners from
/// the geometry, so that the edges of a convex solid close up in whatever order they are made. They throw Error, saying
/// what to choose instead, if the elements do not suit.
namespace pinion {

/// The corners of `vertex`, best first for an edge that leads to `target`.
std::vector<Corner> cornersToward(const Body& body, VertexId vertex, const Vec3& target);

/// Every way for MKFE to join two vertices, best first. Each hands the new face the rings that lie in it.
std::vector<Chord> chordsBetween(const Body& body, VertexId a, VertexId b);
/// For MEKR.
Bridge bridgeToRing(const Body& body, VertexId a, VertexId b);
/// For GLUE by a wasp edge.
Bridge bridgeBetweenFaces(const Body& body, VertexId a, VertexId b);
/// For KEMR and UNGLUE of a wasp edge: the side that leads to the part that runs more clockwise.
Corner sideTowardRing(const Body& body, EdgeId edge);
/// For VSPLIT: two or more neighbouring edges of one vertex move to `position`.
VertexSplit splitMoving(const Body& body, std::span<const EdgeId> edges, const Vec3& position);
/// For GLUE: the sides that bring the faces' vertices together by the shortest way.
FacePair nearestPairing(const Body& body, FaceId first, FaceId second);
/// For UNGLUE: the edges in order round their closed path.
Seam seamAlong(const Body& body, std::span<const EdgeId> edges);

/// If the body would be a solid but that it has closed up inside out, reverses its loops and returns true.
bool turnRightSideOut(Body& body, const Context& context = {});

/// A place for a new vertex next to `vertex`: along an axis, and clear of its edges and of other vertices.
Vec3 freePlaceBeside(const Body& body, VertexId vertex);

}  // namespace pinion
