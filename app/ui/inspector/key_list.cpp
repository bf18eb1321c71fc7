#include <QPainter>

#include "app/shell/shell.h"
#include "app/ui/inspector/overlays.h"
#include "app/widgets/theme.h"
#include "app/widgets/widgets.h"
#include "render/viewport/painting.h"

namespace pinion::inspector {
namespace {

constexpr int keyHeight = 24;
constexpr int keyMargin = 8;
constexpr int keyGap = 8;

void paintKeySymbol(QPainter& painter, const Key& key, const QPointF& center) {
    const Theme& theme = Theme::current();
    // Pale symbols need a rim on a pale sky.
    painter.setPen(theme.scene.isDark() ? QPen(Qt::NoPen) : QPen(withAlpha(theme.text, 0.55), 1));
    painter.setBrush(toQColor(key.color));
    if (key.symbol == Key::Symbol::Swatch) {
        painter.drawRoundedRect(QRectF(center - QPointF(6, 6), QSizeF(12, 12)), 3, 3);
    } else if (key.symbol == Key::Symbol::Dot) {
        painter.drawEllipse(center, 4, 4);
    } else if (key.symbol == Key::Symbol::Stroke) {
        painter.drawRoundedRect(QRectF(center - QPointF(7, 1.75), QSizeF(14, 3.5)), 1.5, 1.5);
    } else {
        painter.fillRect(QRectF(center - QPointF(7, 0), QSizeF(14, 1)), theme.muted);
    }
}

class KeyList : public QWidget {
public:
    KeyList(Shell& shell, Inspector& inspector) : workspace_(shell.workspace()), inspector_(inspector) {
        setObjectName("inspectorLegend");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        connect(&inspector, &Inspector::changed, this, &KeyList::refresh);
        hide();
    }

    QSize sizeHint() const override { return wanted_; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Exhibit* exhibit = inspector_.exhibit();
        if (exhibit == nullptr) {
            return;
        }
        const Theme& theme = Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        // The sky's own colour, which shows only when a body passes behind.
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(toQColor(theme.scene.skyTop), 0.8));
        painter.drawRoundedRect(rect(), 10, 10);
        QRect row(keyMargin + 2, keyMargin, width() - (2 * keyMargin) - 4, keyHeight);
        painter.setFont(interfaceFont(12, QFont::DemiBold));
        painter.setPen(theme.text);
        painter.drawText(row, Qt::AlignVCenter, QString::fromStdString(exhibit->title));
        painter.setFont(interfaceFont(12));
        for (const Index place : indicesOf(exhibit->keys)) {
            const Key& key = exhibit->keys[place];
            row.translate(0, keyHeight + (startsGroup(*exhibit, place) ? keyGap : 0));
            paintKeySymbol(painter, key, QPointF(row.left() + 7, row.top() + (keyHeight / 2.0)));
            painter.setPen(key.amount == 0 ? theme.muted : theme.text);
            painter.drawText(row.adjusted(24, 0, 0, 0), Qt::AlignVCenter, QString::fromStdString(key.name));
            painter.setPen(key.isVolume && key.amount != 0 ? theme.text : theme.muted);
            painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, amountOf(key));
        }
        painter.setFont(interfaceFont(11));
        painter.setPen(theme.muted);
        painter.drawText(QRect(row.left(), row.bottom() + keyGap, row.width(), height()), Qt::TextWordWrap,
                         QString::fromStdString(exhibit->caption));
    }

private:
    static bool startsGroup(const Exhibit& exhibit, Index place) {
        return place > 0 && exhibit.keys[place - 1].symbol == Key::Symbol::Swatch &&
               exhibit.keys[place].symbol != Key::Symbol::Swatch;
    }

    QString amountOf(const Key& key) const {
        return QString::fromStdString(key.isVolume ? lengthText(key.amount, workspace_.document().unit(), 3)
                                                   : numberText(key.amount));
    }

    void refresh() {
        const Exhibit* exhibit = inspector_.exhibit();
        setVisible(exhibit != nullptr);
        if (exhibit == nullptr) {
            return;
        }
        QStringList lines;
        int across = 160;
        int down = (2 * keyMargin) + keyHeight;
        for (const Index place : indicesOf(exhibit->keys)) {
            lines << QString::fromStdString(exhibit->keys[place].name) + ' ' + amountOf(exhibit->keys[place]);
            across = std::max(across, QFontMetrics(interfaceFont(12)).horizontalAdvance(lines.back()) + 40);
            down += keyHeight + (startsGroup(*exhibit, place) ? keyGap : 0);
        }
        if (const QString caption = QString::fromStdString(exhibit->caption); !caption.isEmpty()) {
            lines << caption;
            down += keyGap + 2 +
                    QFontMetrics(interfaceFont(11)).boundingRect({0, 0, across, 0}, Qt::TextWordWrap, caption).height();
        }
        setAccessibleName(lines.join('\n'));
        wanted_ = {across + (2 * keyMargin) + 4, down};
        updateGeometry();
        update();
    }

    Workspace& workspace_;
    Inspector& inspector_;
    QSize wanted_;
};

}  // namespace

QWidget* makeKeyList(Shell& shell, Inspector& inspector) {
    return new KeyList(shell, inspector);
}

}  // namespace pinion::inspector
