#pragma once

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace pinion {

/// The line that scripts are typed in. Up and Down recall earlier entries, and Tab completes a name.
class ConsoleInput : public QLineEdit {
    Q_OBJECT

public:
    ConsoleInput();

    void setVariables(std::vector<std::string> names) { variables_ = std::move(names); }

Q_SIGNALS:
    void entered(const QString& source);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void recall(qsizetype offset);
    /// The letters of a name before the cursor.
    QString stem() const;
    void listNames();
    void complete();
    void accept(const QString& name);

    QStringList entries_{QString()};  ///< The last is the one that is being typed.
    qsizetype place_ = 0;
    std::vector<std::string> variables_;
    QStandardItemModel* names_;
    QCompleter* completer_;
};

}  // namespace pinion
