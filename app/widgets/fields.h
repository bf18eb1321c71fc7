#pragma once

#include <QWidget>

#include "app/document/unit.h"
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

/// A labelled field that suits the parameter, or null for a kind that cannot be typed. Its editor's object name is the
/// parameter's, followed in a vector by ".x", ".y" or ".z".
Field* makeField(const Parameter& parameter, const Unit& unit);

}  // namespace pinion
