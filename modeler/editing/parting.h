#pragma once

#include <vector>

#include "modeler/boolean/cut.h"
#include "modeler/geometry/transform.h"

/// Getting a body ready to print: in pieces that plug together, longer or shorter, and lying on a face.
namespace pinion {

/// A regular prism that stands on the back piece, in a socket of the front one.
struct Peg {
    double width = 4;  ///< Across its flats.
    double length = 5;
    int sides = 4;
    double clearance = 0.2;  ///< On every side, and at the tip.

    /// Its foot, grown by `margin`, round the origin of the xy plane.
    std::vector<Vec2> outline(double margin = 0) const;
};

/// Points are projected onto the plane.
struct Parting {
    Plane plane{};
    std::vector<Vec3> islands{};  ///< Only the regions of the section that hold these are cut. If none, all.
    std::vector<Vec3> pegs{};
    Peg peg{};
};

/// `above` is what comes away in front of the islands, and `below` all the rest. Throws PlacedError if the two still
/// hang together elsewhere, or if a peg does not fit.
Halves parted(const Body& body, const Parting& parting, const Context& context = {});

/// Moves what is in front of the plane along its normal, and fills the gap with the section. A negative length removes
/// the slice that lies in front of the plane.
Body stretchedAt(const Body& body, const Plane& plane, double length, const Context& context = {});

/// The rigid motion that turns a face to look down, by the shortest way and about the body's middle, and then rests the
/// body on z = 0. That is on the face, unless something stands out beyond it.
Transform motionToLayFlat(const Body& body, FaceId face);

}  // namespace pinion
