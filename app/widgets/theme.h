#pragma once

#include <QColor>
#include <QFont>

#include "render/scene/scene.h"

namespace pinion {

struct Theme {
    SceneColors scene;
    QColor panel;
    QColor field;
    QColor raised;
    QColor selected;
    QColor divider;
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor warning;
    QColor failure;

    static const Theme& dark();
    static const Theme& light();
    /// The one last applied to the application.
    static const Theme& current();

    /// Sets the application's style, font, palette and style sheet.
    void apply() const;
};

QColor withAlpha(QColor color, double alpha);

QFont interfaceFont(int pixels, QFont::Weight weight = QFont::Normal);

/// A colour by its job, whichever theme is current when it is painted.
using Tone = QColor Theme::*;

}  // namespace pinion
