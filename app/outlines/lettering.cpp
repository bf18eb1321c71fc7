#include "app/outlines/lettering.h"

#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetricsF>
#include <QPainterPath>
#include <QTransform>

#include "app/outlines/curves.h"
#include "modeler/planar/overlay_shapes.h"

namespace pinion {
namespace {

/// Glyphs come rounded to a 64th of a pixel, which at this size loses nothing.
constexpr int emPixels = 2048;

QFont fontFor(const Lettering& lettering, const Context& context) {
    QString family = QString::fromStdString(lettering.family);
    if (!QFontDatabase::hasFamily(family)) {
        const bool hasDefault = QFontDatabase::hasFamily(defaultFontFamily);
        family = hasDefault ? defaultFontFamily : QFontInfo(QFont()).family();
        context.warn(fmt::format("The font '{:.60}' is not installed, so the text is set in {}.", lettering.family,
                                 family.toStdString()));
    }
    QFont font(family);
    font.setPixelSize(emPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::ForceOutline);
    font.setBold(lettering.bold);
    font.setItalic(lettering.italic);
    if (lettering.spacing != 1) {
        font.setLetterSpacing(QFont::PercentageSpacing, 100 * std::clamp(lettering.spacing, 0.01, 100.0));
    }
    return font;
}

void requireGlyphs(const QString& text, const QFontMetricsF& metrics) {
    for (const char32_t letter : text.toUcs4()) {
        if (QChar::isPrint(letter) && !QChar::isSpace(letter) && !metrics.inFontUcs4(letter)) {
            throw Error("No installed font has the letter '{}' (U+{:04X}).",
                        QString::fromUcs4(&letter, 1).toStdString(), static_cast<unsigned>(letter));
        }
    }
}

double capitalHeightOf(const QFont& font) {
    QPainterPath capital;
    capital.addText(0, 0, font, "H");
    return capital.boundingRect().top() < 0 ? -capital.boundingRect().top() : QFontMetricsF(font).ascent();
}

}  // namespace

Shape shapeOfLettering(const Lettering& lettering, const Context& context) {
    const QString text = QString::fromStdString(lettering.text).remove('\r').replace('\t', ' ');
    if (text.size() > mostLetters) {
        throw Error("A text can have at most {} letters, not {}.", mostLetters, text.size());
    }
    const QFont font = fontFor(lettering, context);
    const QFontMetricsF metrics(font);
    requireGlyphs(text, metrics);
    QPainterPath path;
    double baseline = 0;
    for (const QString& line : text.split('\n')) {
        path.addText(-lettering.anchor * metrics.horizontalAdvance(line), baseline, font, line);
        baseline += metrics.lineSpacing();
    }
    const double pixels = lettering.sizeIsEm ? emPixels : capitalHeightOf(font);
    Rows<Vec2> loops = flattenedPath(path, emPixels / 500.0);
    for (Vec2& point : loops.items()) {
        point = Vec2(point.x, -point.y) / pixels * lettering.size;
    }
    return filledShape(loops, Fill::NonZero, context);
}

}  // namespace pinion
