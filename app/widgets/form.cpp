#include "app/widgets/form.h"

#include "app/widgets/widgets.h"

namespace pinion {

Form::Form(const std::vector<Parameter>& parameters, const Unit& unit, const QString& heading) {
    QVBoxLayout* column = makeColumn(4, {}, this);
    for (const Parameter& parameter : parameters) {
        Field* field = makeField(parameter, unit);
        if (field == nullptr) {
            continue;
        }
        if (fields_.empty() && !heading.isEmpty() && parameter.defaultValue.isNumber()) {
            column->addLayout(makeHeading(heading));
        } else if (fields_.empty() && !heading.isEmpty() && parameter.defaultValue.isText()) {
            column->addSpacing(8);
        }
        column->addWidget(field);
        fields_[parameter.name] = field;
        connect(field, &Field::edited, this,
                [this, parameter](const Value& value) { Q_EMIT edited(parameter, value); });
        connect(field, &Field::refused, this, [this, parameter](const QString& reason) {
            Q_EMIT refused(QString::fromStdString(parameter.label) + ": " + reason);
        });
    }
}

void Form::display(const Arguments& arguments) {
    for (const auto& [name, field] : fields_) {
        if (const Value& value = arguments[name]; !value.isNothing()) {
            field->display(value);
        }
    }
}

}  // namespace pinion
