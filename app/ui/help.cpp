#include <QApplication>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

/// What it does and how. A row without a way is a heading.
using HelpRows = std::vector<std::pair<QString, QString>>;

HelpRows helpRows(const Actions& actions) {
    HelpRows rows{{Actions::tr("Mouse"), {}},
                  {Actions::tr("Add to the selection"), Actions::tr("Shift+click")},
                  {Actions::tr("What lies behind"), Actions::tr("Click again")},
                  {Actions::tr("A loop or a wall"), Actions::tr("Double-click")},
                  {Actions::tr("Commands"), Actions::tr("Right-click")},
                  {Actions::tr("Orbit"), Actions::tr("Right- or Alt+drag")},
                  {Actions::tr("Pan"), Actions::tr("Shift+right-drag")},
                  {Actions::tr("Zoom"), Actions::tr("Wheel or pinch")},
                  {Actions::tr("While dragging"), {}},
                  {Actions::tr("An exact value"), Actions::tr("Type it")},
                  {Actions::tr("Along an axis"), "X, Y, Z"},
                  {Actions::tr("Invert snapping"), "Ctrl"}};
    const std::vector<ActionSpec> all = actions.all();
    for (const char* menu : {"Modify", "Edit", "View", "File", "Help"}) {
        rows.emplace_back(menu, QString());
        for (const ActionSpec& spec : all) {
            if (spec.listing.menu.starts_with(menu) && !spec.listing.shortcut.empty()) {
                rows.emplace_back(QString::fromStdString(spec.listing.title), keysOf(spec.listing));
            }
        }
    }
    return rows;
}

QLayout* makeHelpGrid(const HelpRows& rows) {
    constexpr int columns = 3;
    const int height = (static_cast<int>(rows.size()) / columns) + 2;
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(4);
    int place = 0;
    for (const auto& [what, how] : rows) {
        place += how.isEmpty() && place % height == height - 1 ? 1 : 0;
        const int column = 3 * (place / height);
        grid->addWidget(makeLabel(what, how.isEmpty() ? "group" : ""), place % height, column);
        grid->addWidget(makeLabel(how, "muted"), place % height, column + 1, Qt::AlignRight);
        if (column > 0) {
            grid->setColumnMinimumWidth(column - 1, 24);
        }
        ++place;
    }
    return grid;
}

void fillHelpCard(QFrame& card, const Actions& actions) {
    QHBoxLayout* header = makeRow(8);
    header->addWidget(makeLabel(Actions::tr("Mouse and keys"), "title"), 1);
    header->addWidget(makeLabel("Pinion " + QCoreApplication::applicationVersion(), "caption"));
    header->addWidget(makeIconButton("close", Actions::tr("Close"), [&card] { card.hide(); }));
    QVBoxLayout* column = makeColumn(10, {20, 12, 20, 16}, &card);
    column->addLayout(header);
    column->addLayout(makeHelpGrid(helpRows(actions)));
}

}  // namespace

void addHelp(Shell& shell) {
    auto* card = asCard(new QFrame);
    card->setObjectName("helpCard");
    card->hide();
    shell.addOverlay(card, Qt::AlignCenter);
    shell.actions().add(
        {{"help", "Mouse and Keys", "Help", 0, "Lists the gestures and the shortcuts.", "help about", "F1"},
         [&shell, card] {
             if (card->layout() == nullptr) {
                 fillHelpCard(*card, shell.actions());
             }
             card->setHidden(!card->isHidden());
             card->raise();
         }});
    shell.addEscapeHandler([card] {
        const bool wasShown = card->isVisible();
        card->hide();
        return wasShown;
    });
}

}  // namespace pinion
