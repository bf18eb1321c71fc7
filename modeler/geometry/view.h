#pragma once

#include "modeler/geometry/vector.h"

namespace pinion {

/// A plane seen from in front, along its normal's largest axis. Dropping a coordinate rounds nothing.
class View {
public:
    explicit View(const Vec3& normal) {
        const int axis = largestAxis(normal);
        across_ = (axis + (normal[axis] < 0 ? 2 : 1)) % 3;
        up_ = 3 - axis - across_;
    }

    Vec2 operator()(const Vec3& point) const { return {point[across_], point[up_]}; }

private:
    int across_;
    int up_;
};

}  // namespace pinion
