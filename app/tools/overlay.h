#pragma once

#include <QPainter>

#include "render/scene/camera.h"

/// What tools paint over the picture.
namespace pinion {

/// Of X, Y or Z, and the accent for any other number.
QColor axisColor(int axis);

/// The pill that would hold `text`, with its middle at `center`.
QRectF pillAround(const QPointF& center, const QString& text);
/// The same beside `point`, to the side that `towards` gives, but within a view of the given size.
QRectF pillBeside(const QPointF& point, const QPointF& towards, const QString& text, const Vec2& viewSize);
void paintPill(QPainter& painter, const QRectF& pill, const QString& text, const QColor& textColor,
               const QColor& border = Qt::transparent);

/// With a halo, so that it shows on any body.
void paintStroke(QPainter& painter, const QPolygonF& line, const QColor& color, double width);
void paintDot(QPainter& painter, const QPointF& center, const QColor& color, double radius = 4.5);
/// The line through `point` along `direction`, right across the view.
void paintGuide(QPainter& painter, const Camera& camera, const Vec3& point, const Vec3& direction, const QColor& color);

/// An arc about the frame's origin on screen, from its x axis towards its y axis.
QPolygonF arcOnScreen(const Camera& camera, const Transform& frame, double pixels, double degrees = 360);

}  // namespace pinion
