#include "app/ui/inspector/callout.h"

#include <QPainter>

#include "app/widgets/theme.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {

void paintCallout(QPainter& painter, const Camera& camera, const Callout& callout) {
    constexpr int widestText = 300;
    const Theme& theme = Theme::current();
    const QFont large = interfaceFont(12, QFont::Medium);
    const QFont small = interfaceFont(11);
    const QString title = QFontMetrics(large).elidedText(callout.title, Qt::ElideRight, widestText);
    const double width = 24 + std::max(QFontMetrics(large).horizontalAdvance(title),
                                       QFontMetrics(small).horizontalAdvance(callout.detail));
    const Vec2 place = camera.project(callout.point);
    if (!camera.isInFront(callout.point) || glm::clamp(place, Vec2(0), camera.size()) != place) {
        return;
    }
    const double side = place.x + 90 + width < camera.size().x ? 1 : -1;
    const QPointF elbow =
        toQPointF(glm::round(place + Vec2(side * 64, place.y + 220 < camera.size().y ? 104 : -80)) + 0.5);
    const QPointF end = elbow + QPointF(side * 14, 0);
    const QRectF card(end.x() - (side < 0 ? width : 0), end.y() - 23, width, 46);
    painter.setPen(QPen(theme.muted, 1));
    painter.drawPolyline(QPolygonF({toQPointF(place), elbow, end}));
    painter.setPen(QPen(theme.divider, 1));
    painter.setBrush(theme.panel);
    painter.drawRoundedRect(card, 6, 6);
    painter.setFont(large);
    painter.setPen(theme.text);
    painter.drawText(card.topLeft() + QPointF(12, 19), title);
    painter.setFont(small);
    painter.setPen(theme.muted);
    painter.drawText(card.topLeft() + QPointF(12, 36), callout.detail);
}

void glideToFace(Viewport& viewport, const Box& bounds, const Vec3& normal) {
    viewport.finishGlide();
    Camera camera = viewport.camera();
    if (glm::dot(camera.axes()[2], normal) < 0) {
        const Vec2 angles = anglesOf(normal + 0.5 * camera.axes()[2]);
        camera.lookFrom(angles.x, angles.y);
    }
    camera.frame(bounds);
    viewport.glideTo(camera.viewpoint());
}

}  // namespace pinion::inspector
