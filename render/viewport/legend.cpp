#include "render/viewport/legend.h"

#include <QPainter>
#include <array>

#include "render/scene/ground.h"
#include "render/viewport/interaction_stack.h"

namespace pinion {
namespace {

void drawCenteredText(QPainter& painter, const QPointF& center, const QString& text) {
    painter.drawText(QRectF(center, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

}  // namespace

Legend::Legend(const Scene& scene, const Stage& stage, const Camera& camera, const InteractionStack& interactions,
               QWidget* parent)
    : QWidget(parent), scene_(scene), stage_(stage), camera_(camera), interactions_(interactions) {}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.save();
    QFont caption = font();
    caption.setPixelSize(11);
    painter.setFont(caption);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (scene_.showsGround) {
        const double step = groundUnder(standingBounds(stage_.solidBounds(), scene_), scene_.unit, camera_).step;
        painter.drawText(rect().adjusted(0, 0, -16, -12), Qt::AlignRight | Qt::AlignBottom,
                         tr("Grid %1 %2").arg(step / scene_.unit).arg(unitName_));
    }

    caption.setWeight(QFont::DemiBold);
    painter.setFont(caption);
    paintAxes(painter);
    painter.restore();
    interactions_.paint(painter);
}

void Legend::paintAxes(QPainter& painter) const {
    const QPointF origin(44, height() - 42);
    const std::array colors{scene_.colors.xAxis, scene_.colors.yAxis, scene_.colors.zAxis};
    const glm::dmat3 axes = camera_.axes();
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF direction(axes[0][axis], -axes[1][axis]);
        painter.setPen(QPen(toQColor(colors.at(axis)), 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(origin, origin + 22 * direction);
        drawCenteredText(painter, origin + 31 * direction, QChar('X' + axis));
    }
}

}  // namespace pinion
