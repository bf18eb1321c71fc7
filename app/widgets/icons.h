#pragma once

#include <QIcon>

#include "app/widgets/theme.h"

namespace pinion {

struct Operation;

/// Paints `resources/icons/<name>.svg` in one colour.
void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color);

/// An icon that follows the theme. It takes the accent when checked, and fades when disabled.
QIcon themedIcon(const QString& name, Tone tone = &Theme::text);

/// The icon named after the operation's id, or else a general one. Null stands for a stored body.
QString iconNameOf(const Operation* operation);

}  // namespace pinion
