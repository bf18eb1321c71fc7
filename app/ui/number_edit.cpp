#include "app/ui/number_edit.h"

#include <QKeyEvent>
#include <QPainter>
#include <array>

#include "app/ui/theme.h"
#include "render/viewport/legend.h"

namespace pinion {

std::optional<double> parseNumber(const QString& text) {
    bool read = false;
    const double number = text.trimmed().replace(',', '.').toDouble(&read);
    return read && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

NumberEdit::NumberEdit(std::optional<int> axis, QString unit) : axis_(axis), unit_(std::move(unit)) {
    setAlignment(Qt::AlignRight);
    setMinimumWidth(40);
    setTextMargins(axis_ ? 16 : 4, 0, unit_.isEmpty() ? 4 : 8 + fontMetrics().horizontalAdvance(unit_), 0);
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::commit);
}

void NumberEdit::display(double value) {
    value_ = value;
    if (!isModified()) {
        showValue();
    }
}

void NumberEdit::showValue() {
    constexpr int digits = 10;
    if (const QString shown = QString::number(value_, 'g', digits); shown != text()) {
        setText(shown);
        setCursorPosition(0);
    }
    setModified(false);
}

void NumberEdit::commit() {
    if (!isModified()) {
        return;
    }
    const QString typed = text();
    const std::optional<double> number = parseNumber(typed);
    const double old = std::exchange(value_, number.value_or(value_));
    showValue();
    if (!number) {
        Q_EMIT refused(tr("“%1” is not a number.").arg(typed.left(40)));
    } else if (value_ != old) {
        Q_EMIT edited(value_);
    }
}

void NumberEdit::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    const Theme& theme = Theme::current();
    const QRect inside = rect().adjusted(8, 0, -8, 0);
    QPainter painter(this);
    QFont caption = font();
    caption.setPixelSize(11);
    painter.setFont(caption);
    painter.setPen(theme.muted);
    painter.drawText(inside, Qt::AlignRight | Qt::AlignVCenter, unit_);
    if (axis_) {
        caption.setWeight(QFont::DemiBold);
        painter.setFont(caption);
        painter.setPen(toQColor(std::array{theme.scene.xAxis, theme.scene.yAxis, theme.scene.zAxis}.at(*axis_)));
        painter.drawText(inside, Qt::AlignLeft | Qt::AlignVCenter, QChar('X' + *axis_));
    }
}

bool NumberEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

// Giving up the focus commits, and hands the one-letter shortcuts back to the window.
void NumberEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        showValue();
        clearFocus();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
        clearFocus();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberEdit::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    justClickedInto_ = event->reason() == Qt::MouseFocusReason;
}

void NumberEdit::mousePressEvent(QMouseEvent* event) {
    QLineEdit::mousePressEvent(event);
    if (std::exchange(justClickedInto_, false)) {
        selectAll();
    }
}

}  // namespace pinion
