#pragma once

#include "app/document/command.h"
#include "modeler/shapes/sweeps.h"

namespace pinion {

/// An outline that is being drawn in a plane of the world.
struct Sketch {
    enum class Purpose : std::uint8_t { Extrude, Revolve, Imprint };

    Purpose purpose = Purpose::Extrude;
    Transform frame{};  ///< From the plane's x, y and normal to the world. A revolution's axis is its y axis.
    Outline points{};

    /// With y as upright as can be, and the origin nearest to the world's, so that coordinates are the world's own on
    /// a plane across an axis.
    static Transform frameOf(const Plane& plane);

    Plane plane() const { return {frame.linear[2], frame.shift}; }
    Vec3 inWorld(const Vec2& point) const { return frame(Vec3(point, 0)); }
    Vec2 inPlane(const Vec3& point) const;

    /// The point that the user means by a length towards `pointer`, by "x,y", or by "@x,y" from the last point.
    /// Throws Error for any other text.
    Vec2 typedPoint(std::string text, const Vec2& pointer, const Unit& unit) const;
    /// Passes over a repeat of the last point. Throws Error if a profile would cross its axis.
    void add(const Vec2& point);

    /// The prism or the revolution, without an id. A negative height extrudes behind the plane.
    Node solid(double height) const;
    /// Adds that solid as a part, and selects it.
    Command addSolid(double height) const;
    /// Draws the outline on a face of a part.
    Command imprint(const Element& face, bool closed) const;
};

}  // namespace pinion
