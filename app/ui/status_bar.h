#pragma once

#include <QTimer>
#include <QWidget>

#include "app/document/workspace.h"
#include "app/shell/shell.h"

class QLabel;
class QProgressBar;
class QPushButton;
class QToolButton;

namespace pinion {

/// Mouse hints, or the progress of long work, and the counts and volume of the selected parts or else the visible ones.
class StatusBar : public QWidget {
    Q_OBJECT

public:
    explicit StatusBar(Shell& shell);

    void setHint(const QString& hint);
    void describeInstead(std::optional<StatusFigures> figures);
    void showDrawerOpen(bool open);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeProgress();
    void refresh();
    void showWorking(bool working);
    std::vector<NodePtr> describedParts() const;
    void showFigures();

    Workspace& workspace_;
    QLabel* stage_;
    QProgressBar* bar_;
    QLabel* figures_;
    QLabel* hint_;
    QPushButton* badge_;
    QToolButton* drawer_;
    QWidget* hints_;
    QWidget* progress_;
    std::optional<StatusFigures> standIn_;
    QTimer patience_;  ///< Quick work shows no progress.
};

}  // namespace pinion
