#pragma once

#include <QTimer>
#include <QWidget>

#include "app/document/workspace.h"

class QLabel;
class QProgressBar;

namespace pinion {

/// Mouse hints, or the progress of long work, and the counts and volume of the selected parts or else the visible ones.
class StatusBar : public QWidget {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeProgress();
    void refresh();
    void showWorking(bool working);
    void showFigures();

    Workspace& workspace_;
    QLabel* stage_;
    QProgressBar* bar_;
    QLabel* figures_;
    QLabel* badge_;
    QWidget* hints_;
    QWidget* progress_;
    QTimer patience_;  ///< Quick work shows no progress.
};

}  // namespace pinion
