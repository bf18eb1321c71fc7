#include "app/widgets/fields.h"

#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <array>

#include "app/widgets/number_edit.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

QString labelOf(const Parameter& parameter) {
    return QString::fromStdString(parameter.label);
}

QString unitOf(const Parameter& parameter) {
    if (parameter.kind == ParameterKind::Angle) {
        return Field::tr("degrees");
    }
    return parameter.kind == ParameterKind::Length || parameter.kind == ParameterKind::Vector ? "mm" : "";
}

class NumberField : public Field {
public:
    explicit NumberField(const Parameter& parameter)
        : edit_(new NumberEdit(std::nullopt, parameter.kind == ParameterKind::Angle ? "°" : unitOf(parameter))) {
        edit_->setObjectName(QString::fromStdString(parameter.name));
        edit_->setAccessibleName(labelOf(parameter));
        QHBoxLayout* row = makeRow(4, {}, this);
        row->addWidget(makeLabel(labelOf(parameter), "muted"), 1);
        row->addWidget(edit_, 1);
        connect(edit_, &NumberEdit::edited, this, [this](double value) { Q_EMIT edited(value); });
        connect(edit_, &NumberEdit::refused, this, &Field::refused);
    }

    void display(const Value& value) override { edit_->display(value.number()); }

private:
    NumberEdit* edit_;
};

class VectorField : public Field {
public:
    explicit VectorField(const Parameter& parameter) {
        QHBoxLayout* row = makeRow(4);
        for (int axis = 0; axis < 3; ++axis) {
            auto* edit = edits_.at(axis) = new NumberEdit(axis, {});
            edit->setObjectName(QString::fromStdString(parameter.name) + '.' + QChar('x' + axis));
            edit->setAccessibleName(labelOf(parameter) + ' ' + QChar('X' + axis));
            row->addWidget(edit, 1);
            connect(edit, &NumberEdit::edited, this,
                    [this] { Q_EMIT edited(Vec3(edits_[0]->value(), edits_[1]->value(), edits_[2]->value())); });
            connect(edit, &NumberEdit::refused, this, &Field::refused);
        }
        QVBoxLayout* column = makeColumn(4, {}, this);
        column->addLayout(makeHeading(labelOf(parameter), unitOf(parameter)));
        column->addLayout(row);
    }

    void display(const Value& value) override {
        for (int axis = 0; axis < 3; ++axis) {
            edits_.at(axis)->display(value.vector()[axis]);
        }
    }

private:
    std::array<NumberEdit*, 3> edits_{};
};

/// A point to a line, with an empty line between outlines. Since Enter starts a line, it commits on leaving.
class OutlineField : public Field {
public:
    explicit OutlineField(const Parameter& parameter)
        : several_(parameter.kind == ParameterKind::Outlines), edit_(new QPlainTextEdit) {
        edit_->setObjectName(QString::fromStdString(parameter.name));
        edit_->setAccessibleName(labelOf(parameter));
        edit_->setPlaceholderText(several_ ? tr("A point to a line, and an empty line between outlines") : "");
        edit_->setTabChangesFocus(true);
        edit_->setFixedHeight(several_ ? 56 : 104);
        edit_->installEventFilter(this);
        QVBoxLayout* column = makeColumn(4, {}, this);
        column->addLayout(makeHeading(labelOf(parameter), tr("x, y in mm; Tab applies")));
        column->addWidget(edit_);
    }

    void display(const Value& value) override {
        QStringList lines;
        for (const Value& outline : several_ ? value.list() : Value::List(1, value)) {
            for (const Value& point : outline.list()) {
                lines.append(
                    QString::fromStdString(fmt::format("{}, {}", point.list()[0].number(), point.list()[1].number())));
            }
            lines.append(QString());
        }
        shown_ = lines.join('\n').trimmed();
        if (!edit_->document()->isModified() && shown_ != edit_->toPlainText()) {
            edit_->setPlainText(shown_);
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut && edit_->document()->isModified()) {
            commit();
        } else if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            edit_->setPlainText(shown_);
        }
        return false;
    }

private:
    static Value pointIn(const QString& line) {
        const QStringList words = line.split(QRegularExpression("[,\\s]+"), Qt::SkipEmptyParts);
        const std::optional<double> x = parseNumber(words.value(0));
        const std::optional<double> y = parseNumber(words.value(1));
        if (words.size() != 2 || !x || !y) {
            throw Error("“{}” is not two numbers.", line.left(40).toStdString());
        }
        return Vec2(*x, *y);
    }

    Value typedValue() const {
        Value::List outlines;
        Value::List points;
        for (const QString& line : (edit_->toPlainText() + '\n').split('\n')) {
            if (!line.trimmed().isEmpty()) {
                points.push_back(pointIn(line));
            } else if (several_ && !points.empty()) {
                outlines.emplace_back(std::exchange(points, {}));
            }
        }
        return several_ ? outlines : points;
    }

    void commit() {
        try {
            const Value value = typedValue();
            edit_->document()->setModified(false);
            Q_EMIT edited(value);
        } catch (const Error& error) {
            Q_EMIT refused(error.what());
        }
    }

    bool several_;
    QPlainTextEdit* edit_;
    QString shown_;
};

}  // namespace

Field* makeField(const Parameter& parameter) {
    switch (parameter.kind) {
        case ParameterKind::Length:
        case ParameterKind::Angle:
        case ParameterKind::Count:
            if (!parameter.defaultValue.isList()) {
                return new NumberField(parameter);
            }
            [[fallthrough]];
        case ParameterKind::Vector:
        case ParameterKind::Direction:
        case ParameterKind::Factors:
            return new VectorField(parameter);
        case ParameterKind::Outline:
        case ParameterKind::Outlines:
            return new OutlineField(parameter);
        default:
            return nullptr;
    }
}

}  // namespace pinion
