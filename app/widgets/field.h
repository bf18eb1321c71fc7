#pragma once

#include <QWidget>

#include "app/operations/parameter.h"

namespace pinion {

/// Shows one value, and reports a new one when the user presses Enter or leaves. Esc brings back the old one.
class Field : public QWidget {
    Q_OBJECT

public:
    /// It leaves alone what the user is still typing.
    virtual void display(const Value& value) = 0;

Q_SIGNALS:
    void edited(const pinion::Value& value);
    /// What was typed could not be read, for the given reason.
    void refused(const QString& reason);
};

}  // namespace pinion
