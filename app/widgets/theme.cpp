#include "app/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QProxyStyle>

#include "render/viewport/legend.h"

namespace pinion {
namespace {

/// Fusion without underlined letters, and without icons on the buttons of dialogs.
class QuietFusion : public QProxyStyle {
public:
    QuietFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        const bool off = hint == SH_UnderlineShortcut || hint == SH_DialogButtonBox_ButtonsHaveIcons;
        return off ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

QColor disabledColor(const Theme& theme) {
    return withAlpha(theme.muted, 0.45);
}

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.field, theme.panel);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, disabledColor(theme));
    }
    palette.setColor(QPalette::Base, theme.field);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    QFile file(":/style.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    const std::initializer_list<std::pair<const char*, QColor>> tokens{
        {"@panel", theme.panel},       {"@field", theme.field},
        {"@raised", theme.raised},     {"@selected", theme.selected},
        {"@divider", theme.divider},   {"@text", theme.text},
        {"@muted", theme.muted},       {"@accent", theme.accent},
        {"@onAccent", theme.onAccent}, {"@disabled", disabledColor(theme)},
        {"@warning", theme.warning}};
    for (const auto& [token, color] : tokens) {
        sheet.replace(token, color.name(QColor::HexArgb));
    }
    return sheet.replace("@shade", theme.scene.isDark() ? "dark" : "light");
}

}  // namespace

const Theme& Theme::dark() {
    static const Theme theme{.scene = SceneColors::dark(),
                             .panel = 0x1B1E23,
                             .field = 0x282C33,
                             .raised = 0x383E47,
                             .selected = 0x1E3C3C,
                             .divider = 0x30353D,
                             .text = 0xE9ECF0,
                             .muted = 0xA3ABB7,
                             .accent = toQColor(SceneColors::dark().accent),
                             .onAccent = 0x08211E,
                             .warning = 0xF2BC57,
                             .failure = 0xFF8580};
    return theme;
}

const Theme& Theme::light() {
    static const Theme theme{.scene = SceneColors::light(),
                             .panel = 0xFBFBFA,
                             .field = 0xEEEFEF,
                             .raised = 0xFFFFFF,
                             .selected = 0xDCF0EC,
                             .divider = 0xDDE0E2,
                             .text = 0x1C2127,
                             .muted = 0x59626D,
                             .accent = toQColor(SceneColors::light().accent),
                             .onAccent = 0xFFFFFF,
                             .warning = 0x825400,
                             .failure = 0xB52C25};
    return theme;
}

const Theme& Theme::current() {
    return QApplication::palette().color(QPalette::Window) == light().panel ? light() : dark();
}

void Theme::apply() const {
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new QuietFusion);
        QFont font = QApplication::font();
        font.setFamilies({"Inter", font.family()});
        font.setPixelSize(12);
        font.setHintingPreference(QFont::PreferVerticalHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        QApplication::setFont(font);
    }
    QApplication::setPalette(paletteOf(*this));
    qApp->setStyleSheet(styleSheetOf(*this));
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

QFont interfaceFont(int pixels, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

}  // namespace pinion
