#include "app/ui/console/console_input.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QStandardItemModel>

#include "app/script/script_session.h"

namespace pinion {

ConsoleInput::ConsoleInput() : names_(new QStandardItemModel(this)), completer_(new QCompleter(names_, this)) {
    setObjectName("consoleInput");
    setMaxLength(std::numeric_limits<int>::max());
    setPlaceholderText(tr("document.add(box([20, 10, 5]))      Tab completes, ↑ recalls"));
    setTextMargins(4, 0, 4, 0);
    completer_->setWidget(this);
    completer_->setCompletionRole(Qt::UserRole);
    completer_->setMaxVisibleItems(10);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ConsoleInput::accept);
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (completer_->popup()->isVisible()) {
            completer_->setCompletionPrefix(stem());
            completer_->popup()->setCurrentIndex(completer_->currentIndex());
            completer_->popup()->setHidden(stem().isEmpty() || completer_->completionCount() == 0);
        }
    });
}

bool ConsoleInput::event(QEvent* event) {
    const bool claims = event->type() == QEvent::ShortcutOverride;
    if (claims || event->type() == QEvent::KeyPress) {
        const auto& pressed = *static_cast<QKeyEvent*>(event);
        const int key = pressed.key();
        const bool undoes = pressed.matches(QKeySequence::Undo) || pressed.matches(QKeySequence::Redo);
        // With nothing typed, undo and redo are the document's.
        if (claims && text().isEmpty() && undoes) {
            event->ignore();
            return true;
        }
        if (claims && (key == Qt::Key_Up || key == Qt::Key_Down || completer_->popup()->isVisible())) {
            event->accept();
            return true;
        }
        if (!claims && key == Qt::Key_Tab && !text().isEmpty() && !completer_->popup()->isVisible()) {
            complete();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void ConsoleInput::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (completer_->popup()->isVisible() && (enters || key == Qt::Key_Tab || key == Qt::Key_Escape)) {
        event->ignore();  // Which leaves it to the completer.
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        recall(key == Qt::Key_Up ? -1 : 1);
    } else if (enters && !text().trimmed().isEmpty()) {
        const QString source = text();
        entries_.removeLast();
        entries_.removeAll(source);
        entries_ << source << QString();
        place_ = entries_.size() - 1;
        setText({});
        Q_EMIT entered(source);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void ConsoleInput::recall(qsizetype offset) {
    if (place_ == entries_.size() - 1) {
        entries_.back() = text();
    }
    place_ = std::clamp<qsizetype>(place_ + offset, 0, entries_.size() - 1);
    setText(entries_[place_]);
}

QString ConsoleInput::stem() const {
    static const QRegularExpression lastWord(R"([\w$]*$)");
    return lastWord.match(text().left(cursorPosition())).captured();
}

void ConsoleInput::listNames() {
    const QString before = text().left(cursorPosition()).chopped(stem().size());
    std::vector<Callable> callables =
        before.endsWith("document.") ? DocumentObject::members() : scriptFunctions(before.endsWith('.'));
    for (const std::string& name : before.endsWith('.') ? std::vector<std::string>() : variables_) {
        if (std::ranges::count(callables, name, &Callable::name) == 0) {
            callables.push_back({name, name});
        }
    }
    std::ranges::sort(callables, {}, &Callable::name);
    names_->clear();
    for (const Callable& callable : callables) {
        auto* item = new QStandardItem(QString::fromStdString(callable.signature));
        item->setData(QString::fromStdString(callable.name), Qt::UserRole);
        names_->appendRow(item);
    }
}

void ConsoleInput::complete() {
    constexpr int listWidth = 420;
    listNames();
    completer_->setCompletionPrefix(stem());
    if (completer_->completionCount() == 1) {
        accept(completer_->currentCompletion());
    } else if (completer_->completionCount() > 1) {
        completer_->popup()->setFont(font());
        completer_->complete({cursorRect().left(), 0, listWidth, height()});
        completer_->popup()->setCurrentIndex(completer_->currentIndex());
    }
}

void ConsoleInput::accept(const QString& name) {
    insert(name.mid(stem().size()));
}

}  // namespace pinion
