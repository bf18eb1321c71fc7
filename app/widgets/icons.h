#pragma once

#include <QIcon>

#include "app/widgets/theme.h"

namespace pinion {

struct Node;

bool hasIcon(const QString& name);

/// Paints `resources/icons/<name>.svg` in one colour.
void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color);

/// An icon that follows the theme. It takes the accent when checked, and fades when disabled.
QIcon themedIcon(const QString& name, Tone tone = &Theme::text);

/// The icon named after the node's operation, or else a general one.
QString iconNameOf(const Node& node);

}  // namespace pinion
