#include "render/viewport/legend.h"

#include <QPainter>
#include <array>

#include "render/scene/ground.h"

namespace pinion {
namespace {

void drawCenteredText(QPainter& painter, const QPointF& center, const QString& text) {
    painter.drawText(QRectF(center, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

}  // namespace

Legend::Legend(const Scene& scene, const Camera& camera, QWidget* parent)
    : QWidget(parent), scene_(scene), camera_(camera) {}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont caption = font();
    caption.setPixelSize(11);
    painter.setFont(caption);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect().adjusted(0, 0, -16, -12), Qt::AlignRight | Qt::AlignBottom,
                     tr("Grid %1 mm").arg(groundOf(scene_, camera_).step));

    caption.setWeight(QFont::DemiBold);
    painter.setFont(caption);
    paintAxes(painter);
    if (scene_.sheet) {
        paintFrontLabel(painter, *scene_.sheet);
    }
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

void Legend::paintFrontLabel(QPainter& painter, const Sheet& sheet) const {
    const Vec3 pastArrow = sheet.placement()({1, 0, 0.42});
    if (camera_.view()(pastArrow).z < 0) {
        const Vec2 pixel = camera_.project(pastArrow);
        QRectF label(0, 0, 46, 20);
        label.moveCenter({pixel.x, pixel.y});
        painter.setPen(Qt::NoPen);
        painter.setBrush(toQColor(scene_.colors.accent));
        painter.drawRoundedRect(label, 6, 6);
        painter.setPen(toQColor(scene_.colors.skyBottom));
        drawCenteredText(painter, label.center(), tr("Front"));
    }
}

}  // namespace pinion
