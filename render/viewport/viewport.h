#pragma once

#include <QTimer>
#include <QWidget>
#include <optional>

#include "render/scene/scene.h"

namespace pinion {

/// Shows a scene and lets the user move round it. Without OpenGL 3.3 it shows a message instead.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent = nullptr);

    const Scene& scene() const { return scene_; }
    const Camera& camera() const { return camera_; }
    /// Draws only if `scene` differs from the one shown.
    void setScene(Scene scene);
    void frame(const Box& bounds);
    /// Frames `bounds` if they stick out of the view, or are a speck in it.
    void reveal(const Box& bounds);
    void lookFrom(double yaw, double pitch);

    int framesDrawn() const { return framesDrawn_; }
    int meshesUploaded() const { return meshesUploaded_; }

Q_SIGNALS:
    /// `id` is the item's, or 0 for the background.
    void clicked(quint64 id, Qt::KeyboardModifiers modifiers);
    void menuRequested(quint64 id, QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Press {
        Qt::MouseButton button = Qt::NoButton;
        bool navigates = false;
        bool dragged = false;
        QPointF last{};
        Vec3 pivot{};
    };

    void addLayer(QWidget* layer);
    void showMessage(const QString& text);
    /// The point of a body under `position`, if any, and otherwise `fallback`.
    Vec3 pointUnder(const QPointF& position, const Vec3& fallback) const;
    void orbitBy(const QPointF& pixels, const Vec3& pivot);
    void zoomAt(const QPointF& position, double factor);
    void redraw();
    void redrawMoving();

    Scene scene_;
    Camera camera_;
    std::optional<Press> press_;
    QTimer settling_;  ///< Runs while the camera is on the move.
    QList<QWidget*> layers_;
    int framesDrawn_ = 0;
    int meshesUploaded_ = 0;
};

}  // namespace pinion
