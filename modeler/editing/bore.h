#pragma once

#include <optional>
#include <vector>

#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

/// Round holes, known by their shape alone, so that those of an imported body are found too.
namespace pinion {

/// A wall of eight or more sides, whose edges stand on a circle and look in on it all round.
struct Bore {
    Transform frame{};  ///< Rigid. The wall runs along z from 0 to `length`, and has an edge on +x.
    double diameter = 0;
    double length = 0;
    int sides = 0;
    std::vector<FaceId> wall{};  ///< Sorted.

    Vec3 axis() const { return frame.linear[2]; }
    Vec3 middle() const { return frame({0, 0, length / 2}); }
    double heightOf(const Vec3& point) const { return glm::dot(axis(), point - frame.shift); }
    /// True if the other has the same axis and diameter, as on the far side of a hole that this one crosses.
    bool continuesAs(const Bore& other) const;
};

/// The bore whose wall the face is part of, in time that follows the wall and not the body.
std::optional<Bore> boreOf(const Body& body, FaceId face);

/// The same, or else the bore that the face is a countersink or a floor of.
std::optional<Bore> boreAtOrBeside(const Body& body, FaceId face);

/// The bore with the nearest wall, of those whose axis comes within a diameter of the point. Throws Error for none.
Bore boreNear(const Body& body, const Vec3& point);

/// The wall with the countersinks, counterbores and floor that go with it, sorted.
std::vector<FaceId> facesOfHole(const Body& body, const Bore& bore);

}  // namespace pinion
