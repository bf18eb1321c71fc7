#pragma once

#include <memory>

#include "render/scene/stage.h"

namespace pinion {

enum class Smoothing : std::uint8_t {
    None,
    IfQuick,  ///< More frames follow at once, so a software driver does without.
    Multisampled,
};

struct RenderTarget {
    unsigned framebuffer = 0;  ///< Without multisampling. It needs no depth buffer.
    double pixelRatio = 1;     ///< Its size is the camera's times this.
    Smoothing smoothing = Smoothing::Multisampled;
    bool culling = true;
    /// Since the last frame, only marks on vertices, edges and faces have changed, so the rest is not drawn again.
    bool onlyMarksChanged = false;
};

/// Draws scenes in plain OpenGL 3.3. The same context must be current for every call, and for the destructor.
class Renderer {
public:
    /// Throws Error if the driver refuses the shaders.
    Renderer();
    ~Renderer();

    /// `stage` must be up to date with `scene`. Throws Error if the picture is too large for the driver.
    CullingStats draw(const Scene& scene, const Stage& stage, const Camera& camera, const RenderTarget& target);
    /// Of the last frame, in rows from the bottom, as `Lens::depthOf` gives them.
    std::vector<double> depths();
    /// How many chunks of meshes it has sent to the graphics card so far.
    int uploads() const;

private:
    class Studio;
    std::unique_ptr<Studio> studio_;
};

}  // namespace pinion
