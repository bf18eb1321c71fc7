#include "modeler/topology/body.h"

namespace pinion {

FittedPlane Body::fittedPlane(FaceId f) const {
    const Vec3 anchor = position(corner(f));
    Vec3 twiceArea(0);
    for (const Corner c : corners(f)) {
        twiceArea += glm::cross(position(c) - anchor, position(head(c)) - anchor);
    }
    return fitPlane(twiceArea / 2.0, anchor);
}

}  // namespace pinion
