#include "app/widgets/number_edit.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QStyle>
#include <QStyleOptionFrame>
#include <array>

#include "app/widgets/theme.h"
#include "modeler/core/error.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

/// All that a double holds for certain, so that 0.1 + 0.2 reads 0.3.
constexpr int fullDigits = 15;

/// With the shortest exponent, as in 1e6.
QString spelledNumber(double value, int digits) {
    static const QRegularExpression padding(R"((?<=e)\+0*|(?<=e-)0+)");
    return QString::number(value, 'g', digits).remove(padding);
}

}  // namespace

QString Quantity::symbol() const {
    if (dimension == Dimension::Length) {
        return QString::fromStdString(std::string(unit.symbol));
    }
    return dimension == Dimension::Angle ? "°" : "";
}

double Quantity::shown(double value) const {
    return value * shownScale / (dimension == Dimension::Length ? unit.millimeters : 1);
}

std::vector<double> Quantity::read(const QString& text) const {
    const auto inWords = [this](double value) {
        const QString gap = dimension == Dimension::Length ? " " : "";
        return (spelledNumber(shown(value), fullDigits) + gap + symbol()).toStdString();
    };
    std::vector<double> values = readValues(text.toStdString(), dimension, unit);
    for (double& value : values) {
        value /= shownScale;
        if (value < range.min) {
            throw Error("{} is too small. The least is {}.", inWords(value), inWords(range.min));
        }
        if (value > range.max) {
            throw Error("{} is too large. The most is {}.", inWords(value), inWords(range.max));
        }
    }
    return values;
}

NumberEdit::NumberEdit(std::optional<int> axis, const Quantity& quantity)
    : axis_(axis), quantity_(quantity), unit_(axis ? QString() : quantity.symbol()) {
    setAlignment(Qt::AlignRight);
    setMinimumWidth(40);
    setTextMargins(axis_ ? 14 : 4, 0, unit_.isEmpty() ? 1 : 8 + fontMetrics().horizontalAdvance(unit_), 0);
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::commit);
}

void NumberEdit::display(double value) {
    value_ = value;
    if (!isModified()) {
        showValue();
    }
}

void NumberEdit::showValue() {
    const QString full = spelledNumber(quantity_.shown(value_), fullDigits);
    setToolTip(full);
    if (const QString shown = editing_ ? full : fittedText(); shown != text() || !editing_) {
        setText(shown);
        setCursorPosition(0);
    }
    setModified(false);
}

QString NumberEdit::fittedText() const {
    constexpr int innerMargins = 5;  // QLineEdit keeps these pixels for itself and its cursor.
    QStyleOptionFrame option;
    initStyleOption(&option);
    const QRect contents = style()->subElementRect(QStyle::SE_LineEditContents, &option, this);
    const int room = contents.marginsRemoved(textMargins()).width() - innerMargins;
    for (int digits = fullDigits; digits > 0; --digits) {
        const QString candidate = (digits == fullDigits ? "" : "≈") + spelledNumber(quantity_.shown(value_), digits);
        if (fontMetrics().horizontalAdvance(candidate) <= room) {
            return candidate;
        }
    }
    return std::abs(quantity_.shown(value_)) < 1 ? "≈0" : "…";
}

/// The cursor ends at the start, so that a long number shows its sign and first digits.
void NumberEdit::selectFromStart() {
    end(false);
    home(true);
}

bool NumberEdit::commit() {
    if (!isModified()) {
        return true;
    }
    const QString typed = text();
    showValue();
    try {
        const std::vector<double> values = quantity_.read(typed);
        if (axis_ && values.size() == 3) {
            Q_EMIT vectorEntered({values[0], values[1], values[2]});
        } else if (values.size() != 1) {
            throw Error("“{}” is {} numbers, where {} wanted.", typed.left(40).toStdString(), values.size(),
                        axis_ ? "one or three are" : "one is");
        } else if (values.front() != value_) {
            display(values.front());
            Q_EMIT edited(value_);
        }
    } catch (const Error& error) {
        Q_EMIT refused(error.what());
        return false;
    }
    return true;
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
        if (commit()) {
            clearFocus();
        } else {
            selectFromStart();
            justClickedInto_ = true;
        }
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberEdit::focusInEvent(QFocusEvent* event) {
    editing_ = true;
    display(value_);
    QLineEdit::focusInEvent(event);
    if (hasSelectedText() && selectedText() == text()) {
        selectFromStart();
    }
    justClickedInto_ = event->reason() == Qt::MouseFocusReason;
}

void NumberEdit::focusOutEvent(QFocusEvent* event) {
    editing_ = event->reason() == Qt::PopupFocusReason;
    QLineEdit::focusOutEvent(event);
    display(value_);
}

void NumberEdit::resizeEvent(QResizeEvent* event) {
    QLineEdit::resizeEvent(event);
    display(value_);
}

void NumberEdit::mousePressEvent(QMouseEvent* event) {
    QLineEdit::mousePressEvent(event);
    if (std::exchange(justClickedInto_, false)) {
        selectFromStart();
    }
}

}  // namespace pinion
