#include "app/ui/top_bar.h"

#include <QMenuBar>

#include "app/ui/actions.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

/// Where the bar is too narrow for the tools' names, they show their icons alone.
class TopBar : public QWidget {
protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        roomyWidth_ = std::max(roomyWidth_, sizeHint().width());
        for (QToolButton* tool : findChildren<QToolButton*>()) {
            if (tool->property("role") == "tool") {
                tool->setToolButtonStyle(width() < roomyWidth_ ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
            }
        }
    }

private:
    int roomyWidth_ = 0;
};

void addTool(QHBoxLayout& row, QAction* action) {
    row.addWidget(withRole(makeToolButton(action), "tool"));
}

void addSeparator(QHBoxLayout& row) {
    row.addSpacing(6);
    row.addWidget(makeDivider(Qt::Vertical));
    row.addSpacing(6);
}

void addShapes(QHBoxLayout& row, QMenu* menu) {
    constexpr qsizetype mostButtons = 3;
    for (QAction* action : menu->actions().mid(0, mostButtons)) {
        addTool(row, action);
    }
    auto* rest = new QMenu(menu);
    rest->addActions(menu->actions().mid(mostButtons));
    QToolButton* more = makeMenuButton(rest, "down", Actions::tr("More"));
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more->setLayoutDirection(Qt::RightToLeft);
    more->setFixedWidth(more->fontMetrics().horizontalAdvance(more->text()) + 38);
    row.addWidget(more);
}

}  // namespace

QWidget* makeTopBar(const Actions& actions) {
    auto* bar = new TopBar;
    bar->setMinimumWidth(760);
    bar->setFixedHeight(39);
    QHBoxLayout* row = makeRow(2, {12, 0, 8, 0}, bar);
    row->addWidget(new IconLabel("pinion", &Theme::accent, 18, 20));
    row->addSpacing(4);
    actions.menuBar()->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->addWidget(actions.menuBar(), 0, Qt::AlignVCenter);
    row->addStretch(2);
    addShapes(*row, actions.menu("Add"));
    addSeparator(*row);
    for (QAction* action : actions.menu("Combine")->actions()) {
        addTool(*row, action);
    }
    addSeparator(*row);
    addTool(*row, actions.action("cut"));
    row->addStretch(3);
    row->addWidget(makeToolButton(actions.action("undo"), Qt::ToolButtonIconOnly));
    row->addWidget(makeToolButton(actions.action("redo"), Qt::ToolButtonIconOnly));
    return bar;
}

}  // namespace pinion
