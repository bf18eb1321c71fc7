#pragma once

#include <QOpenGLWidget>
#include <functional>
#include <optional>

#include "render/gl/renderer.h"

namespace pinion {

/// Gives a Renderer its OpenGL context, and nothing more.
class Canvas : public QOpenGLWidget {
public:
    using Draw = std::function<void(Renderer& renderer, const RenderTarget& target)>;
    using Fail = std::function<void(const QString& reason)>;

    /// Ask first: a canvas without a context would blank its whole window.
    static bool isSupported();

    Canvas(Draw draw, Fail fail, QWidget* parent);
    ~Canvas() override;

    /// Draws off screen, with the meshes that are already on the graphics card. Throws Error.
    QImage picture(const Scene& scene, const Camera& camera, double pixelRatio);

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void releaseRenderer();

    Draw draw_;
    Fail fail_;
    std::optional<Renderer> renderer_;
    QMetaObject::Connection contextEnding_;
};

}  // namespace pinion
