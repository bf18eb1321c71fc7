#pragma once

#include <QColor>
#include <functional>

#include "render/gl/headless.h"
#include "render/gl/image.h"

namespace pinion::test {

SceneItem greyItem(const Body& body, std::uint64_t id = 1);

/// A rough ring of triangles round the z axis, with radii of 10 and 4.
Body roughScan();

using ColorTest = std::function<bool(const QColor&)>;

bool isDark(const QColor& color);
bool isTeal(const QColor& color);

/// A picture, read at the places where points of the world fall in it.
struct Shot {
    Camera camera;
    Image image;

    QColor at(const Vec2& pixel) const;
    QColor at(const Vec3& point) const { return at(camera.project(point)); }
    /// True if the pixel at `point` or one of its neighbours passes.
    bool isNear(const Vec3& point, const ColorTest& test) const;
    /// The share of the middle of a segment along which a line runs that passes. A dashed one gives about half.
    double shareAlong(const Vec3& from, const Vec3& to, const ColorTest& test) const;
    int count(const ColorTest& test) const;
};

/// Draws without a display.
struct Easel {
    HeadlessContext context;
    Renderer renderer;
    Camera camera;

    /// Gives the camera its usual size and direction.
    void frame(const Box& bounds, bool orthographic = false);
    Shot draw(const Scene& scene, const ImageOptions& options = {});
};

}  // namespace pinion::test
