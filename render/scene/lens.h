#pragma once

#include <glm/mat4x4.hpp>

#include "render/scene/camera.h"

namespace pinion {

/// Takes a camera's view space to clip space, with near and far planes that hug what is drawn.
class Lens {
public:
    Lens(const Camera& camera, const Box& bounds);

    const glm::dmat4& projection() const { return projection_; }
    /// The depth from the eye that a value in the depth buffer stands for; infinite where nothing was drawn.
    double depthOf(double stored) const;

private:
    glm::dmat4 projection_{1.0};
    double distance_;
};

}  // namespace pinion
