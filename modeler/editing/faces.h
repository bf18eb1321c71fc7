#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The modelling commands on faces. Like those on edges and vertices, each takes a solid and gives a checked solid
/// that differs from it, or throws an Error that says why it cannot.
namespace pinion {

/// Moves faces along their normals, outwards if `distance` is positive, adding or removing all that they pass through.
/// Neighbours that move together stay joined by a mitre.
Body pushPull(const Body& body, std::span<const FaceId> faces, double distance, const Context& context = {});

/// Draws an outline in each face, `distance` from its edges, and leaves the rim as a face with a ring. Ids stay.
Body inset(const Body& body, std::span<const FaceId> faces, double distance, const Context& context = {});

/// Joins two faces without rings by a tube: a strut if they face each other, and a tunnel if they are back to back.
Body bridge(const Body& body, FaceId first, FaceId second, const Context& context = {});

/// Divides faces along a line through points, which are projected onto each. What lies outside a face, or divides
/// nothing, is left out. Ids stay.
Body imprint(const Body& body, std::span<const FaceId> faces, std::span<const Vec3> points, bool closed,
             const Context& context = {});

}  // namespace pinion
