#pragma once

#include "render/gl/renderer.h"

namespace pinion {

struct ImageOptions {
    double pixelRatio = 1;  ///< The image's size is the camera's times this.
    bool multisampled = true;
    bool withDepths = false;
    bool culling = true;
};

/// Rows run from the top.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Color> colors{};
    /// From the eye to the solid at each pixel's centre, as `Camera::unproject` takes them; infinite where there is
    /// none. Faces are pushed back from their edges by as much as their depth changes in 1.5 pixels.
    std::vector<double> depths{};
    CullingStats stats{};

    Color colorAt(int x, int y) const { return colors.at((y * width) + x); }
    double depthAt(int x, int y) const { return depths.at((y * width) + x); }
    /// Compares the pictures, and not the work that they took.
    bool operator==(const Image& other) const {
        return width == other.width && colors == other.colors && depths == other.depths;
    }
};

/// Draws in the renderer's context, which must be current, and reads the picture back.
Image renderImage(Renderer& renderer, const Scene& scene, const Stage& stage, const Camera& camera,
                  const ImageOptions& options = {});

inline Image renderImage(Renderer& renderer, const Scene& scene, const Camera& camera,
                         const ImageOptions& options = {}) {
    return renderImage(renderer, scene, Stage(scene), camera, options);
}

}  // namespace pinion
