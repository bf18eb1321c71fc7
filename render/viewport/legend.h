#pragma once

#include <QColor>
#include <QWidget>

#include "render/scene/scene.h"

namespace pinion {

inline QColor toQColor(Color color) {
    return {color.red, color.green, color.blue};
}

/// The lettering over a picture: the axes, the grid's step, and which side of the sheet is its front.
class Legend : public QWidget {
public:
    /// It reads `scene` and `camera` whenever it paints.
    Legend(const Scene& scene, const Camera& camera, QWidget* parent);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintAxes(QPainter& painter) const;
    Vec2 arrowFoot(const Sheet& sheet) const;
    void paintFrontArrow(QPainter& painter, const Sheet& sheet) const;

    const Scene& scene_;
    const Camera& camera_;
};

}  // namespace pinion
