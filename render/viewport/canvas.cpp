#include "render/viewport/canvas.h"

#include <QOpenGLContext>
#include <QScopeGuard>

#include "render/png/png.h"

namespace pinion {
namespace {

QSurfaceFormat coreFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

}  // namespace

bool Canvas::isSupported() {
    QOpenGLContext probe;
    probe.setFormat(coreFormat());
    return probe.create() && !probe.isOpenGLES() && probe.format().version() >= coreFormat().version();
}

Canvas::Canvas(Draw draw, Fail fail, QWidget* parent)
    : QOpenGLWidget(parent), draw_(std::move(draw)), fail_(std::move(fail)) {
    setFormat(coreFormat());
}

Canvas::~Canvas() {
    releaseRenderer();
}

void Canvas::initializeGL() {
    contextEnding_ = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Canvas::releaseRenderer);
    try {
        renderer_.emplace();
    } catch (const Error& error) {
        fail_(error.what());
    }
}

void Canvas::paintGL() {
    try {
        if (renderer_) {
            draw_(*renderer_, {.framebuffer = defaultFramebufferObject(), .pixelRatio = devicePixelRatioF()});
        }
    } catch (const Error& error) {
        renderer_.reset();
        fail_(error.what());
    }
}

QImage Canvas::picture(const Scene& scene, const Camera& camera, double pixelRatio) {
    if (!renderer_) {
        throw Error("There is no picture to export, since the view has not been drawn.");
    }
    Renderer& renderer = *renderer_;
    makeCurrent();
    const auto done = qScopeGuard([this] { doneCurrent(); });
    return toQImage(renderImage(renderer, scene, camera, {.pixelRatio = pixelRatio}));
}

void Canvas::releaseRenderer() {
    disconnect(contextEnding_);
    makeCurrent();
    renderer_.reset();
    doneCurrent();
}

}  // namespace pinion
