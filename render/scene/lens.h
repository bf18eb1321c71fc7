#pragma once

#include <glm/mat4x4.hpp>

#include "render/scene/camera.h"

namespace pinion {

/// Takes a camera's view space to clip space. Depth is reversed: 1 at the near plane and 0 at the far one, which in
/// perspective is infinitely far. Stored as a float, it then has the same relative precision at every distance.
class Lens {
public:
    /// `bounds` hold all that is to be drawn. Without `floatingDepth` the driver stores depth in even steps, so the
    /// near plane must keep its distance.
    Lens(const Camera& camera, const Box& bounds, bool floatingDepth);

    const glm::dmat4& projection() const { return projection_; }
    /// The depth from the eye that a value in the depth buffer stands for; infinite where nothing was drawn.
    double depthOf(double stored) const;

private:
    glm::dmat4 projection_{0.0};
    double distance_;
    bool floatingDepth_;
};

}  // namespace pinion
