#include "app/ui/welcome_card.h"

#include <QAction>

#include "app/shell/actions.h"
#include "app/ui/files/file_dialogs.h"
#include "app/widgets/widgets.h"

namespace pinion {

QWidget* makeWelcomeCard(const Actions& actions) {
    QHBoxLayout* shapes = makeRow(6);
    for (const char* id : {"box", "cylinder", "cone", "sphere", "torus"}) {
        QToolButton* button = withRole(makeToolButton(actions.action(id), Qt::ToolButtonTextUnderIcon), "shape");
        button->setIconSize({28, 28});
        shapes->addWidget(button);
    }

    auto* card = asCard(new QFrame);
    card->setObjectName("welcome");
    QVBoxLayout* column = makeColumn(6, {28, 28, 28, 22}, card);
    column->addWidget(new IconLabel("pinion", &Theme::accent, 36, 40), 0, Qt::AlignHCenter);
    column->addWidget(makeLabel(Actions::tr("Start with a shape"), "title"), 0, Qt::AlignHCenter);
    column->addWidget(makeLabel(Actions::tr("Add another and subtract it, then cut to look inside."), "muted"), 0,
                      Qt::AlignHCenter);
    column->addSpacing(14);
    column->addLayout(shapes);
    column->addSpacing(10);
    column->addWidget(makeActionButton(actions.action("open"), Actions::tr("Open a file…"), "primary"));
    column->addSpacing(2);
    column->addWidget(makeLabel(Actions::tr("or drop an %1 file here").arg(meshFormatNames()), "caption"), 0,
                      Qt::AlignHCenter);
    return card;
}

}  // namespace pinion
