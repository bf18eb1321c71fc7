#include <QListWidget>

#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/theme.h"

namespace pinion {
namespace {

class HistoryPage : public QListWidget {
public:
    explicit HistoryPage(Workspace& workspace) : workspace_(workspace) {
        setObjectName("historySteps");
        setUniformItemSizes(true);
        setFocusPolicy(Qt::NoFocus);
        connect(&workspace, &Workspace::changed, this, &HistoryPage::refresh);
        connect(this, &QListWidget::itemClicked, this, [this](const QListWidgetItem* step) {
            if (!workspace_.busy()) {
                workspace_.travel(row(step) - workspace_.history().depth());
            }
        });
    }

protected:
    void showEvent(QShowEvent* event) override {
        QListWidget::showEvent(event);
        refresh();
    }

private:
    void refresh() {
        if (!isVisible() || workspace_.busy()) {
            return;
        }
        const History& history = workspace_.history();
        int place = 0;
        for (; history.reaches(place - history.depth()); ++place) {
            const int offset = place - history.depth();
            QListWidgetItem* step = place < count() ? item(place) : new QListWidgetItem(this);
            step->setText(place == 0 ? tr("Start") : QString::fromStdString(history.titleAt(offset)));
            step->setData(Qt::ForegroundRole, offset > 0 ? QVariant(Theme::current().muted) : QVariant());
        }
        while (count() > place) {
            delete takeItem(place);
        }
        setCurrentRow(history.depth());
    }

    Workspace& workspace_;
};

}  // namespace

void addHistoryPage(Shell& shell) {
    shell.addDrawerPage(HistoryPage::tr("History"), new HistoryPage(shell.workspace()));
}

}  // namespace pinion
