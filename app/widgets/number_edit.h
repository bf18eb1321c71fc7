#pragma once

#include <QLineEdit>
#include <optional>

#include "app/document/expression.h"
#include "app/operations/parameter.h"

namespace pinion {

/// What a field holds, and how it is shown.
struct Quantity {
    Dimension dimension = Dimension::Plain;
    Unit unit{};
    double shownScale = 1;  ///< See Parameter.
    Range range{};

    QString symbol() const;
    double shown(double value) const;
    /// Throws Error, which speaks of the range as the field shows it.
    std::vector<double> read(const QString& text) const;
};

/// A number, after the letter of its axis or else before its unit. It takes expressions, and with an axis a whole
/// vector too. Out of focus, a number that does not fit is rounded and marked with ≈.
class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    NumberEdit(std::optional<int> axis, const Quantity& quantity);

    /// With all its digits, however few are shown.
    double value() const { return value_; }
    void display(double value);

Q_SIGNALS:
    void edited(double value);
    void vectorEntered(const pinion::Vec3& vector);
    void refused(const QString& reason);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    /// False if what was typed is refused.
    bool commit();
    void showValue();
    QString fittedText() const;
    void selectFromStart();

    std::optional<int> axis_;
    Quantity quantity_;
    QString unit_;
    double value_ = 0;
    bool editing_ = false;
    bool justClickedInto_ = false;
};

}  // namespace pinion
