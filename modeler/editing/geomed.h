#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// GEOMED's higher routines as commands. Unlike the everyday ones they merge nothing, and they also take wires and
/// laminae. What they give is a solid, or they throw Error.
namespace pinion {

/// SWEEP: raises a prism on each face, which keeps its id.
Body sweepFaces(const Body& body, std::span<const FaceId> faces, double distance, const Context& context = {});

/// PYRAMID: raises a peak over the middle of each face.
Body raisePyramids(const Body& body, std::span<const FaceId> faces, double height, const Context& context = {});

/// ROTCOM: turns the wire that `edge` is part of about the line through its ends, into a solid.
Body revolveWire(const Body& body, EdgeId edge, int sides, const Context& context = {});

/// FVDUAL: a vertex at the middle of each face, and a face for each vertex, which is split if it is warped.
Body fvdual(const Body& body, const Context& context = {});

/// GLUE: joins two faces edge to edge. If they are on different shells, the second is moved onto the first.
Body glueFaces(const Body& body, FaceId first, FaceId second, const Context& context = {});

/// UNGLUE: parts the body along a closed loop of edges, caps both sides, and draws them `gap` apart.
Body unglueEdges(const Body& body, std::span<const EdgeId> edges, double gap, const Context& context = {});

}  // namespace pinion
