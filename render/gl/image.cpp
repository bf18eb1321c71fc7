#include "render/gl/image.h"

#include "render/gl/draw_buffer.h"

namespace pinion {
namespace {

template <class Pixel>
std::vector<Pixel> turnedOver(std::vector<Pixel> pixels, const glm::ivec2& size) {
    const auto row = [&](std::ptrdiff_t y) { return pixels.begin() + (y * size.x); };
    for (int y = 0; y < size.y / 2; ++y) {
        std::swap_ranges(row(y), row(y + 1), row(size.y - 1 - y));
    }
    return pixels;
}

}  // namespace

Image renderImage(Renderer& renderer, const Scene& scene, const Stage& stage, const Camera& camera,
                  const ImageOptions& options) {
    const glm::ivec2 size(glm::max(glm::round(camera.size() * options.pixelRatio), 1.0));
    gl::DrawBuffer surface;
    surface.bind(size);
    const Smoothing smoothing = options.multisampled && !options.withDepths ? Smoothing::Multisampled : Smoothing::None;
    Image image{.width = size.x, .height = size.y};
    image.stats = renderer.draw(scene, stage, camera, {surface.name(), options.pixelRatio, smoothing, options.culling});

    std::vector<Color> colors(static_cast<std::size_t>(size.x) * size.y);
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, colors.data());
    image.colors = turnedOver(std::move(colors), size);
    if (options.withDepths) {
        image.depths = turnedOver(renderer.depths(), size);
    }
    return image;
}

}  // namespace pinion
