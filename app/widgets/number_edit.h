#pragma once

#include <QLineEdit>
#include <optional>

namespace pinion {

/// A finite number with a decimal point or comma, or nothing. A comma that might mark thousands gives nothing.
std::optional<double> parseNumber(const QString& text);

/// A number, between an optional axis letter and an optional unit. Out of focus, one that does not fit is
/// rounded and marked with ≈.
class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    NumberEdit(std::optional<int> axis, QString unit);

    /// With all its digits, however few are shown.
    double value() const { return value_; }
    void display(double value);

Q_SIGNALS:
    void edited(double value);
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
    void commit();
    void showValue();
    QString fittedText() const;
    void selectFromStart();

    std::optional<int> axis_;
    QString unit_;
    double value_ = 0;
    bool editing_ = false;
    bool justClickedInto_ = false;
};

}  // namespace pinion
