#include "app/ui/inspector/list_row.h"

#include <QPainter>

#include "app/ui/inspector/overlays.h"
#include "app/widgets/icons.h"

namespace pinion::inspector {
namespace {

constexpr int listRowHeight = 24;
constexpr int nameIndent = 28;
constexpr int rowPadding = 6;

}  // namespace

ListRow::ListRow(const QString& objectName, const std::function<void()>& onClick) {
    setObjectName(objectName);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(listRowHeight);
    connect(this, &QAbstractButton::clicked, this, onClick);
}

void ListRow::display(Content content, int asideWidth) {
    content_ = std::move(content);
    asideWidth_ = std::max(asideWidth, widthOfAside(content_.aside));
    setAccessibleName(QStringList{content_.name, content_.figure, content_.aside}.join(' ').simplified());
    setFocusPolicy(content_.inert ? Qt::NoFocus : Qt::TabFocus);
    resizeEvent(nullptr);
    update();
}

int ListRow::widthOfAside(const QString& aside) {
    return QFontMetrics(interfaceFont(11)).horizontalAdvance(aside);
}

bool ListRow::needsTwoLines() const {
    const QFontMetrics metrics(interfaceFont(12, QFont::Medium));
    // In a table the rows must all agree, so each allows for the longest name.
    const int left = content_.figure.isEmpty() ? metrics.horizontalAdvance(content_.name)
                                               : metrics.horizontalAdvance("A xor B" + content_.figure) + 12;
    return asideWidth_ > 0 && nameIndent + left + 4 + asideWidth_ + rowPadding > width();
}

void ListRow::resizeEvent(QResizeEvent* /*event*/) {
    const QRect room(0, 0, width() - nameIndent - rowPadding, 0);
    const int below = QFontMetrics(interfaceFont(11)).boundingRect(room, Qt::TextWordWrap, content_.aside).height();
    setFixedHeight(listRowHeight + (needsTwoLines() ? below : 0));
}

void ListRow::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (content_.chosen || hasFocus() || (underMouse() && !content_.inert)) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(content_.chosen ? theme.selected : theme.field);
        painter.drawRoundedRect(rect(), 6, 6);
    }
    paintIcon(painter, content_.icon, QRect(rowPadding, 4, 16, 16),
              content_.chosen ? theme.accent : theme.*content_.tone);
    const QRect line(nameIndent, 0, width() - nameIndent - rowPadding, listRowHeight);
    painter.setFont(interfaceFont(12, content_.figure.isEmpty() ? QFont::Normal : QFont::Medium));
    painter.setPen(content_.chosen ? theme.accent : theme.text);
    painter.drawText(line, Qt::AlignVCenter, content_.name);
    const bool twoLines = needsTwoLines();
    painter.setFont(interfaceFont(12));
    painter.setPen(theme.text);
    painter.drawText(line.adjusted(0, 0, twoLines ? 0 : -asideWidth_ - 10, 0), Qt::AlignVCenter | Qt::AlignRight,
                     content_.figure);
    painter.setFont(interfaceFont(11));
    painter.setPen(theme.muted);
    if (twoLines) {
        const int side = content_.figure.isEmpty() ? Qt::AlignLeft : Qt::AlignRight;
        painter.drawText(line.adjusted(0, listRowHeight - 3, 0, height()), side | Qt::TextWordWrap, content_.aside);
    } else {
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, content_.aside);
    }
}

}  // namespace pinion::inspector
