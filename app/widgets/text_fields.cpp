#include "app/widgets/text_fields.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

#include "app/widgets/widgets.h"

namespace pinion {
namespace {

void addLabeledEditor(Field& field, const Parameter& parameter, QWidget* editor) {
    const QString label = QString::fromStdString(parameter.label);
    editor->setObjectName(QString::fromStdString(parameter.name));
    editor->setAccessibleName(label);
    editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QHBoxLayout* row = makeRow(4, {}, &field);
    row->addWidget(makeLabel(label, "muted"), 1);
    row->addWidget(editor, 3);
}

/// A new line is typed as \n, and a backslash before an n is doubled.
QString unescaped(const QString& typed) {
    QStringList pieces = typed.split("\\\\");
    return pieces.replaceInStrings("\\n", "\n").join('\\');
}

class TextField : public Field {
public:
    explicit TextField(const Parameter& parameter) : edit_(new QLineEdit) {
        addLabeledEditor(*this, parameter, edit_);
        edit_->setToolTip(tr("Enter applies it. Type \\n to start a new line."));
        edit_->installEventFilter(this);
        connect(edit_, &QLineEdit::editingFinished, this, [this] {
            if (edit_->isModified()) {
                edit_->setModified(false);
                Q_EMIT edited(unescaped(edit_->text()).toStdString());
            }
        });
    }

    void display(const Value& value) override {
        shown_ = QString::fromStdString(value.text()).replace('\\', "\\\\").replace('\n', "\\n");
        if (!edit_->isModified() && edit_->text() != shown_) {
            edit_->setText(shown_);
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            edit_->setText(shown_);
        } else if (event->type() == QEvent::FocusIn && !edit_->isModified()) {
            // As in a number's field, typing replaces it. The click that gave the focus must pass first.
            QTimer::singleShot(0, edit_, &QLineEdit::selectAll);
        }
        return false;
    }

private:
    QLineEdit* edit_;
    QString shown_;
};

class FontField : public Field {
public:
    explicit FontField(const Parameter& parameter) : choice_(new QComboBox) {
        addLabeledEditor(*this, parameter, choice_);
        choice_->addItems(QFontDatabase::families());
        connect(choice_, &QComboBox::textActivated, this,
                [this](const QString& family) { Q_EMIT edited(family.toStdString()); });
    }

    void display(const Value& value) override {
        const QString family = QString::fromStdString(value.text());
        choice_->setPlaceholderText(tr("%1 (not installed)").arg(family));
        choice_->setCurrentIndex(choice_->findText(family, Qt::MatchFixedString));
    }

private:
    QComboBox* choice_;
};

}  // namespace

Field* makeTextField(const Parameter& parameter) {
    return new TextField(parameter);
}

Field* makeFontField(const Parameter& parameter) {
    return new FontField(parameter);
}

}  // namespace pinion
