#include "app/tools/overlay.h"

#include <QApplication>

#include "app/widgets/theme.h"
#include "modeler/geometry/angle.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

QFont pillFont() {
    return interfaceFont(12, QFont::Medium);
}

QColor haloColor() {
    QColor halo = Theme::current().panel;
    halo.setAlpha(190);
    return halo;
}

}  // namespace

QColor axisColor(int axis) {
    const SceneColors& colors = Theme::current().scene;
    const std::array ofAxes{colors.xAxis, colors.yAxis, colors.zAxis};
    return toQColor(axis >= 0 && axis < 3 ? ofAxes.at(axis) : colors.accent);
}

QRectF pillAround(const QPointF& center, const QString& text) {
    QRect pill(0, 0, QFontMetrics(pillFont()).horizontalAdvance(text) + 22, 24);
    pill.moveCenter(center.toPoint());
    return pill;
}

QRectF pillBeside(const QPointF& point, const QPointF& towards, const QString& text, const Vec2& viewSize) {
    const Vec2 half = Vec2(pillAround(point, text).width(), pillAround(point, text).height()) / 2.0;
    const Vec2 center = toVec2(point + towards) + glm::sign(toVec2(towards)) * half;
    return pillAround(toQPointF(glm::max(glm::min(center, viewSize - half - 4.0), half + 4.0)), text);
}

void paintPill(QPainter& painter, const QRectF& pill, const QString& text, const QColor& textColor,
               const QColor& border) {
    painter.setPen(QPen(border, 1));
    painter.setBrush(Theme::current().panel);
    painter.drawRoundedRect(pill.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    painter.setFont(pillFont());
    painter.setPen(textColor);
    painter.drawText(pill, Qt::AlignCenter, text);
}

void paintStroke(QPainter& painter, const QPolygonF& line, const QColor& color, double width) {
    painter.setPen(QPen(haloColor(), width + 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
}

void paintDot(QPainter& painter, const QPointF& center, const QColor& color, double radius) {
    painter.setPen(QPen(toQColor(Theme::current().scene.edge), 1.25));
    painter.setBrush(color);
    painter.drawEllipse(center, radius, radius);
}

void paintGuide(QPainter& painter, const Camera& camera, const Vec3& point, const Vec3& direction,
                const QColor& color) {
    const Vec2 pixel = camera.project(point);
    const Vec2 step = camera.project(point + direction * camera.pixelSizeAt(point)) - pixel;
    if (camera.isInFront(point) && glm::length(step) > 0.01) {
        const Vec2 reach = glm::normalize(step) * glm::length(camera.size());
        painter.setPen(QPen(color, 1.25));
        painter.drawLine(toQPointF(pixel - reach), toQPointF(pixel + reach));
    }
}

QPolygonF arcOnScreen(const Camera& camera, const Transform& frame, double pixels, double degrees) {
    constexpr int pieces = 72;
    const double radius = pixels * camera.pixelSizeAt(frame.shift);
    QPolygonF arc;
    for (int piece = 0; piece <= pieces; ++piece) {
        arc << toQPointF(camera.project(frame(Vec3(directionAt(degrees * piece / pieces) * radius, 0))));
    }
    return arc;
}

}  // namespace pinion
