#include "app/widgets/fields.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QPlainTextEdit>

#include "app/widgets/number_edit.h"
#include "app/widgets/text_fields.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

QString labelOf(const Parameter& parameter) {
    return QString::fromStdString(parameter.label);
}

Quantity quantityOf(const Parameter& parameter, const Unit& unit) {
    using enum ParameterKind;
    if (parameter.kind == Angle) {
        return {.dimension = Dimension::Angle, .range = parameter.range};
    }
    const bool isLength = parameter.kind == Length || parameter.kind == Vector || parameter.kind == Point;
    return {isLength ? Dimension::Length : Dimension::Plain, unit, parameter.shownScale, parameter.range};
}

class FlagField : public Field {
public:
    explicit FlagField(const Parameter& parameter) : box_(new QCheckBox(labelOf(parameter))) {
        box_->setObjectName(QString::fromStdString(parameter.name));
        makeRow(0, {0, 4, 0, 4}, this)->addWidget(box_, 0, Qt::AlignLeft);
        connect(box_, &QCheckBox::clicked, this, [this](bool checked) { Q_EMIT edited(checked); });
    }

    void display(const Value& value) override { box_->setChecked(value.flag()); }

private:
    QCheckBox* box_;
};

class NumberField : public Field {
public:
    NumberField(const Parameter& parameter, const Quantity& quantity) : edit_(new NumberEdit(std::nullopt, quantity)) {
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
    VectorField(const Parameter& parameter, const Quantity& quantity) {
        QHBoxLayout* row = makeRow(4);
        for (int axis = 0; axis < (parameter.kind == ParameterKind::PlaneFactors ? 2 : 3); ++axis) {
            auto* edit = edits_.emplace_back(new NumberEdit(axis, quantity));
            edit->setObjectName(QString::fromStdString(parameter.name) + '.' + QChar('x' + axis));
            edit->setAccessibleName(labelOf(parameter) + ' ' + QChar('X' + axis));
            row->addWidget(edit, 1);
            connect(edit, &NumberEdit::edited, this, &VectorField::commit);
            connect(edit, &NumberEdit::vectorEntered, this, [this](const Vec3& vector) {
                display(vector);
                commit();
            });
            connect(edit, &NumberEdit::refused, this, &Field::refused);
        }
        QVBoxLayout* column = makeColumn(4, {}, this);
        column->addLayout(makeHeading(labelOf(parameter),
                                      quantity.dimension == Dimension::Angle ? tr("degrees") : quantity.symbol()));
        column->addLayout(row);
    }

    void display(const Value& value) override {
        for (const Index axis : indicesOf(edits_)) {
            edits_[axis]->display((value.isList() ? value.list()[axis] : value).number());
        }
    }

private:
    void commit() {
        Value::List numbers(edits_.size());
        std::ranges::transform(edits_, numbers.begin(), &NumberEdit::value);
        Q_EMIT edited(numbers);
    }

    std::vector<NumberEdit*> edits_;
};

/// A point to a line, with an empty line between outlines. Since Enter starts a line, it commits on leaving.
class OutlineField : public Field {
public:
    OutlineField(const Parameter& parameter, const Unit& unit)
        : several_(parameter.kind == ParameterKind::Outlines),
          length_{Dimension::Length, unit},
          edit_(new QPlainTextEdit) {
        edit_->setObjectName(QString::fromStdString(parameter.name));
        edit_->setAccessibleName(labelOf(parameter));
        edit_->setPlaceholderText(several_ ? tr("A point to a line, and an empty line between outlines") : "");
        edit_->setTabChangesFocus(true);
        edit_->setFixedHeight(several_ ? 56 : 104);
        edit_->installEventFilter(this);
        QVBoxLayout* column = makeColumn(4, {}, this);
        column->addLayout(makeHeading(labelOf(parameter), tr("x, y in %1; Tab applies").arg(length_.symbol())));
        column->addWidget(edit_);
    }

    void display(const Value& value) override {
        QStringList lines;
        const Value loops = value.isShape() ? loopsOf(value.shape()) : value;
        const Value::List outlines = several_ || nestingOf(loops) > 2 ? loops.list() : Value::List(1, loops);
        constexpr std::size_t mostListed = 2000;
        std::size_t count = 0;
        for (const Value& outline : outlines) {
            count += outline.list().size();
        }
        edit_->setReadOnly(count > mostListed);
        if (count > mostListed) {
            edit_->setPlainText(shown_ = tr("%L1 points, too many to list").arg(count));
            return;
        }
        for (const Value& outline : outlines) {
            for (const Value& point : outline.list()) {
                lines.append(QString::fromStdString(fmt::format("{}, {}", length_.shown(point.list()[0].number()),
                                                                length_.shown(point.list()[1].number()))));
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
    Value pointIn(const QString& line) const {
        const std::vector<double> numbers =
            length_.read(line.simplified().replace(line.contains(',') ? ',' : ' ', ';'));
        if (numbers.size() != 2) {
            throw Error("“{}” is not two numbers.", line.left(40).toStdString());
        }
        return Vec2(numbers[0], numbers[1]);
    }

    Value typedValue() const {
        Value::List outlines;
        Value::List points;
        for (const QString& line : (edit_->toPlainText() + '\n').split('\n')) {
            if (!line.trimmed().isEmpty()) {
                points.push_back(pointIn(line));
            } else if (!points.empty()) {
                outlines.emplace_back(std::exchange(points, {}));
            }
        }
        return several_ || outlines.size() != 1 ? Value(outlines) : outlines.front();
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
    Quantity length_;
    QPlainTextEdit* edit_;
    QString shown_;
};

}  // namespace

Field* makeField(const Parameter& parameter, const Unit& unit) {
    switch (parameter.kind) {
        case ParameterKind::Length:
        case ParameterKind::Angle:
        case ParameterKind::Count:
            if (!parameter.defaultValue.isList()) {
                return new NumberField(parameter, quantityOf(parameter, unit));
            }
            [[fallthrough]];
        case ParameterKind::Vector:
        case ParameterKind::Point:
        case ParameterKind::Direction:
        case ParameterKind::Factors:
        case ParameterKind::PlaneFactors:
            return new VectorField(parameter, quantityOf(parameter, unit));
        case ParameterKind::Outline:
        case ParameterKind::Outlines:
            return parameter.label.empty() ? nullptr : new OutlineField(parameter, unit);
        case ParameterKind::Text:
            return makeTextField(parameter);
        case ParameterKind::Font:
            return makeFontField(parameter);
        case ParameterKind::Flag:
            return new FlagField(parameter);
        default:
            return nullptr;
    }
}

}  // namespace pinion
