#pragma once

#include <memory>

#include "render/scene/scene.h"

namespace pinion {

struct RenderTarget {
    unsigned framebuffer = 0;  ///< Without multisampling, and with a depth buffer.
    double pixelRatio = 1;     ///< Its size is the camera's times this.
    bool moving = false;       ///< More frames follow at once, so a software driver may skip multisampling.
};

/// Draws scenes in plain OpenGL 3.3. The same context must be current for every call, and for the destructor.
class Renderer {
public:
    /// Throws Error if the driver refuses the shaders.
    Renderer();
    ~Renderer();

    void draw(const Scene& scene, const Camera& camera, const RenderTarget& target);
    /// How many meshes it has sent to the graphics card so far.
    int uploads() const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace pinion
