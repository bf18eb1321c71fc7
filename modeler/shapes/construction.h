#pragma once

#include <span>

#include "modeler/topology/body.h"

/// GEOMED's routines for building with Euler operators. They leave geometry to the caller, and the body unchecked.
/// A failed precondition throws Error and changes nothing.
namespace pinion {

/// Adds a shell that is a chain of edges through two or more points. Returns the side from the first to the second.
Corner mkwire(Body& body, std::span<const Vec3> points);
/// Adds a closed wire: two faces back to back. Returns the side from the first point to the second.
Corner mklamina(Body& body, std::span<const Vec3> points);

/// SWEEP: carries the corners from `first` onwards to `positions`, leaving a new face behind each side between them.
/// With a position for every corner it raises a prism on the loop, and with fewer it sweeps a wire or a part of a rim.
/// A corner whose position is unchanged is a hinge. Returns the corner that takes the place of `first`.
Corner sweep(Body& body, Corner first, std::span<const Vec3> positions);

/// PYRAMID: fills the loop of `first` with triangles that meet at `peak`. Returns a corner at the peak.
Corner pyramid(Body& body, Corner first, const Vec3& peak);

/// ROTCOM: completes the rotation of a wire that was swept about its two ends, by joining its last place to its first.
/// `hinge` is the corner at one end, in the face that is left open between the two.
void rotcom(Body& body, Corner hinge);

}  // namespace pinion
