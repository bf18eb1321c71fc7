#pragma once

#include <QWidget>
#include <memory>

#include "render/scene/stage.h"
#include "render/viewport/interaction.h"

namespace pinion {

class Renderer;
class ViewCube;
struct RenderTarget;

/// Shows a scene and lets the user move round it. Without OpenGL 3.3 it shows a message instead.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent = nullptr);
    ~Viewport() override;

    // What is shown. Each setter draws only if it changes something.

    /// With the style, the shown elements and the marks as last set below. The hover is the last of its marks.
    const Scene& scene() const;
    /// The scene as picking needs it.
    const Stage& stage() const;
    /// Takes the items, the sheet and the colours.
    void setScene(Scene scene);
    void setDrawStyle(Style style);
    void setShownElements(ElementKind kind);
    void setMarks(std::vector<Mark> marks);
    void setHover(std::optional<Mark> hover);
    /// The unit in which the grid is ruled and labelled.
    void setUnit(const QString& name, double millimeters);
    void setGroundShown(bool shown);
    /// The view without selection, ghosts or overlay, `pixelRatio` times its logical size. Throws Error.
    QImage picture(double pixelRatio) const;

    // Culling

    void setCulling(bool culling);
    /// See `Scene::frozenCamera`.
    void setFrozenCamera(const std::optional<Camera>& camera);
    /// Of the last frame.
    const CullingStats& cullingStats() const;

    // The camera

    const Camera& camera() const;
    void setViewpoint(const Viewpoint& viewpoint);
    void setOrthographic(bool orthographic);
    void frame(const Box& bounds);
    /// Frames `bounds` if they stick out of the view, or are a speck in it.
    void reveal(const Box& bounds);
    void lookFrom(double yaw, double pitch);
    /// Like `setViewpoint`, over a quarter of a second.
    void glideTo(const Viewpoint& viewpoint);
    void glideToFrame(const Box& bounds);
    /// Glides round the target, to look from along `direction`.
    void turnTo(const Vec3& direction);
    bool isGliding() const;
    void finishGlide();
    const ViewCube& viewCube() const;

    /// The newest is offered events first, and paints last. Remove an interaction before it is destroyed.
    void addInteraction(Interaction* interaction);
    void removeInteraction(Interaction* interaction);
    /// True while a button is held on an interaction, or a modal one runs.
    bool isInteracting() const;
    /// Tells the interactions again where the pointer is, if it is here.
    void repeatMove();
    /// Has the interactions paint again, without drawing the scene.
    void updateOverlay();

    /// False while a better frame is still to follow one drawn in haste.
    bool isSettled() const;
    int framesDrawn() const;
    int meshesUploaded() const;

Q_SIGNALS:
    void menuRequested(QPoint globalPosition);
    void cameraChanged();
    void drawStyleChanged();
    /// The frozen camera or the statistics have changed.
    void cullingChanged();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct State;

    void draw(Renderer& renderer, RenderTarget target);
    void addLayer(QWidget* layer);
    void showMessage(const QString& text);
    bool takesKey(const QKeyEvent& event);
    void showMarks();
    /// Shows what was done to the camera, if anything. `moving` says that more is likely to follow.
    void showCamera(bool moving);
    void redraw();

    std::unique_ptr<State> state_;
};

}  // namespace pinion
