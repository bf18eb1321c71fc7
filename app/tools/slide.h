#pragma once

#include "app/tools/drag.h"

namespace pinion {

/// How far along a line through the frame's origin the pointer has come. Nothing beyond the horizon.
std::optional<double> travelAlong(const Transform& frame, int axis, const Pointing& pointing);

/// The axis across which things slide if they are free: z, unless that plane is seen edge on.
int groundAxisOf(const Transform& frame, const Camera& camera);

/// Follows the pointer along an axis or in a plane. Along each axis the sides of what moves snap to the faces and
/// extremes of what is near, and its middle to their centres. Failing those it goes in steps of the grid.
class Slide {
public:
    struct Place {
        Vec3 offset{0.0};  ///< Along the frame's axes.
        std::optional<Snap> snap{};
    };

    /// `grip` must outlive it.
    Slide(const Grip& grip, const Scene& scenery);

    std::optional<Place> follow(const Pointing& pointing);

private:
    /// An offset along an axis at which something is in line with `target`.
    struct Stop {
        double offset = 0;
        Snap target{};
        Box bounds{};  ///< Of what it is in line with.
    };

    const std::vector<Stop>& stopsAlong(int axis);
    void addStops(const SceneItem& item, int axis, std::vector<Stop>& stops) const;
    std::optional<Place> snappedToModel(const Vec3& offset, const Camera& camera) const;
    const Stop* stopNear(const Vec3& offset, int axis, const Camera& camera);

    const Grip& grip_;
    Stage scenery_;
    Box extent_;  ///< Of what moves, along the frame's axes.
    Box bounds_;  ///< The same in the world, with a margin for rounding. What lies in it belongs to what moves.
    std::array<std::optional<std::vector<Stop>>, 3> stops_;
};

}  // namespace pinion
