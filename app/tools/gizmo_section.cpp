#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/gizmo.h"
#include "app/widgets/widgets.h"

namespace pinion {

QWidget* makeGizmoSection(Shell& shell) {
    Actions& actions = shell.actions();
    auto* section = new QWidget;
    QVBoxLayout* column = makeColumn(4, {}, section);
    column->addLayout(makeHeading(QObject::tr("Gizmo")));
    column->addWidget(makeActionSegments(
        {actions.action("gizmo.move"), actions.action("gizmo.rotate"), actions.action("gizmo.scale")}));
    column->addWidget(
        makeActionSegments({actions.action("axes.world"), actions.action("axes.body"), actions.action("axes.face")}));
    QAction* place = actions.action("placeOnFace");
    QPushButton* button = makeActionButton(place, QObject::tr("Place on face"));
    button->setIcon(place->icon());

    column->addSpacing(4);
    column->addWidget(button);

    const Workspace& workspace = shell.workspace();
    QObject::connect(&workspace, &Workspace::changed, section,
                     [section, &workspace] { section->setVisible(!workspace.selection().empty()); });
    section->hide();
    return section;
}

}  // namespace pinion
