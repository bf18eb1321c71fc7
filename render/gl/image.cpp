#include "render/gl/image.h"

#include "render/gl/object.h"
#include "render/scene/lens.h"

namespace pinion {
namespace {

template <class Pixel>
std::vector<Pixel> readFromTop(const glm::ivec2& size, GLenum format, GLenum type) {
    std::vector<Pixel> pixels(static_cast<std::size_t>(size.x) * size.y);
    glReadPixels(0, 0, size.x, size.y, format, type, pixels.data());
    const auto row = [&](std::ptrdiff_t y) { return pixels.begin() + (y * size.x); };
    for (int y = 0; y < size.y / 2; ++y) {
        std::swap_ranges(row(y), row(y + 1), row(size.y - 1 - y));
    }
    return pixels;
}

}  // namespace

Image renderImage(Renderer& renderer, const Scene& scene, const Camera& camera, const ImageOptions& options) {
    const glm::ivec2 size(glm::round(camera.size() * options.pixelRatio));
    const gl::Framebuffer framebuffer;
    const gl::Renderbuffer color;
    const gl::Renderbuffer depth;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
    const auto attach = [&](const gl::Renderbuffer& buffer, GLenum format, GLenum attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
        glRenderbufferStorage(GL_RENDERBUFFER, format, size.x, size.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
    };
    attach(color, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    attach(depth, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
    renderer.draw(scene, camera, {framebuffer.name(), options.pixelRatio, !options.multisampled || options.withDepths});

    Image image{size.x, size.y, readFromTop<Color>(size, GL_RGBA, GL_UNSIGNED_BYTE)};
    if (options.withDepths) {
        const Lens lens(camera, scene.bounds());
        for (const float stored : readFromTop<float>(size, GL_DEPTH_COMPONENT, GL_FLOAT)) {
            image.depths.push_back(lens.depthOf(stored));
        }
    }
    return image;
}

}  // namespace pinion
