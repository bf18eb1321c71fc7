#pragma once

#include <QWidget>

#include "render/scene/stage.h"
#include "render/viewport/painting.h"

namespace pinion {

class InteractionStack;

/// What is painted over a picture: the axes, the grid's step, and then the interactions.
class Legend : public QWidget {
public:
    /// It reads its arguments whenever it paints.
    Legend(const Scene& scene, const Stage& stage, const Camera& camera, const InteractionStack& interactions,
           QWidget* parent);

    void setUnitName(const QString& name) { unitName_ = name; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintAxes(QPainter& painter) const;

    const Scene& scene_;
    const Stage& stage_;
    const Camera& camera_;
    const InteractionStack& interactions_;
    QString unitName_ = "mm";
};

}  // namespace pinion
