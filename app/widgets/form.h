#pragma once

#include <QWidget>
#include <map>

#include "app/operations/arguments.h"
#include "app/widgets/fields.h"

namespace pinion {

/// A field for each of some parameters.
class Form : public QWidget {
    Q_OBJECT

public:
    /// `heading` goes above a first field that has none of its own.
    Form(const std::vector<Parameter>& parameters, const Unit& unit, const QString& heading = {});

    bool isEmpty() const { return fields_.empty(); }
    /// Fields for which there is no argument stay as they are.
    void display(const Arguments& arguments);

Q_SIGNALS:
    void edited(const pinion::Parameter& parameter, const pinion::Value& value);
    void refused(const QString& sentence);

private:
    std::map<std::string, Field*> fields_;
};

}  // namespace pinion
