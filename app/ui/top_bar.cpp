#include "app/ui/top_bar.h"

#include <QMenuBar>

#include "app/shell/menus.h"
#include "app/shell/shell.h"
#include "app/widgets/icons.h"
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

void addShapes(QHBoxLayout& row, Actions& actions) {
    addTool(row, actions.action("box"));
    addTool(row, actions.action("cylinder"));
    QToolButton* more = makeDropDown(makeMenu(actions, "Add", row.parentWidget()));
    more->setText(Actions::tr("More"));
    row.addWidget(more);
}

QWidget* makeModeSegments(const Actions& actions) {
    QFrame* segments = makeActionSegments({actions.action("mode.vertex"), actions.action("mode.edge"),
                                           actions.action("mode.face"), actions.action("mode.body")});
    segments->setFixedWidth(204);
    return segments;
}

/// Looks like the field that it opens.
QWidget* makeFindButton(const Actions& actions) {
    QAction* find = actions.action("find");
    QPushButton* button = makeActionButton(find, {}, "find");
    button->setObjectName("Find");
    button->setAccessibleName(find->text());

    button->setFixedWidth(132);
    QHBoxLayout* row = makeRow(6, {8, 0, 8, 0}, button);
    row->addWidget(new IconLabel("find", &Theme::muted));
    row->addWidget(makeLabel(Actions::tr("Find"), "muted"), 1);
    row->addWidget(makeLabel(keysOf(actions.spec("find").listing), "caption"));
    return button;
}

}  // namespace

QWidget* makeTopBar(Shell& shell) {
    Actions& actions = shell.actions();
    auto* bar = new TopBar;
    bar->setMinimumWidth(760);
    bar->setFixedHeight(39);
    QHBoxLayout* row = makeRow(2, {12, 0, 8, 0}, bar);
    row->addWidget(new IconLabel("pinion", &Theme::accent, 18, 20));
    row->addSpacing(4);
    QMenuBar* menus = makeMenuBar(actions);
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->addWidget(menus, 0, Qt::AlignVCenter);
    row->addStretch();
    addShapes(*row, actions);
    addSeparator(*row);
    row->addWidget(makeModeSegments(actions), 0, Qt::AlignVCenter);
    addSeparator(*row);
    for (const char* id : {"union", "difference", "intersection"}) {
        addTool(*row, actions.action(id));
    }
    addSeparator(*row);
    addTool(*row, actions.action("cut"));
    addTool(*row, actions.action("measure"));
    row->addStretch();
    row->addWidget(makeFindButton(actions));
    return bar;
}

}  // namespace pinion
