#pragma once

#include <QWidget>
#include <vector>

class QLabel;
class QListWidget;
class QPushButton;

namespace pinion {

/// The Interference tool's list of pairs, and the state of its search.
class InterferencePanel : public QWidget {
    Q_OBJECT

public:
    struct Row {
        QString parts;
        QString finding;
        bool overlaps = false;
    };

    InterferencePanel();

    void showBusy(const QString& scope);
    void showRows(const QString& verdict, const std::vector<Row>& rows);
    /// The search has ended without an answer.
    void showStopped(const QString& reason);
    /// As if it were clicked. With -1, none is chosen.
    void choose(int row);

Q_SIGNALS:
    void chosen(int row);
    void cancelled();
    void restarted();
    void finished();

private:
    QLabel* verdict_;
    QLabel* scope_;
    QWidget* progress_;
    QPushButton* again_;
    QListWidget* list_;
};

}  // namespace pinion
