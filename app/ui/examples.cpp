#include "app/ui/examples.h"

#include <QAction>
#include <QFile>
#include <QMenu>
#include <QSettings>
#include <QTimer>

#include "app/document/workspace.h"
#include "app/script/script_session.h"
#include "app/shell/actions.h"
#include "app/shell/menus.h"
#include "app/shell/shell.h"
#include "app/ui/hint_bar.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr const char* examplesMenu = "File/Examples";

void liftAboveHints(Viewport& viewport) {
    Camera camera = viewport.camera();
    camera.pan({0, -36});
    viewport.setViewpoint(camera.viewpoint());
}

void openExample(const Example& example, Shell& shell, HintBar& hints) {
    shell.startDocument({
        .title = example.title,
        .apply = [&example](Draft& draft) { buildExample(example, draft); },
        .finished =
            [&example, &shell, &hints](bool) {
                shell.viewport().lookFrom(example.yaw, Viewpoint().pitch);
                if (!example.tool.empty()) {
                    // By then the parts are in the scene.
                    QTimer::singleShot(0, &hints, [&] { shell.actions().triggerInTurn({example.tool}); });
                }
                if (&example == examples().data()) {
                    hints.offer();
                    QTimer::singleShot(0, &hints, [&viewport = shell.viewport()] { liftAboveHints(viewport); });
                }
            },
    });
}

/// The list can be put away. That is remembered.
QLayout* makeFoldingHeading(QWidget& list) {
    static constexpr const char* key = "layout/examplesFolded";
    auto* fold = new QToolButton;
    fold->setObjectName("foldExamples");
    fold->setAccessibleName(Actions::tr("Hide or show the examples"));
    fold->setFocusPolicy(Qt::TabFocus);
    const auto follow = [fold, &list] {
        const bool folded = QSettings().value(key).toBool();
        fold->setIcon(themedIcon(folded ? "up" : "down", &Theme::muted));
        list.setMaximumHeight(folded ? 0 : QWIDGETSIZE_MAX);
        list.setEnabled(!folded);
    };
    QObject::connect(fold, &QToolButton::clicked, fold, [follow, &list] {
        QSettings().setValue(key, list.isEnabled());
        follow();
    });
    follow();
    QHBoxLayout* row = makeRow(0, {8, 0, 0, 0});
    row->addWidget(makeLabel(Actions::tr("Examples"), "heading"), 1);
    row->addWidget(fold);
    return row;
}

}  // namespace

std::span<const Example> examples() {
    static const std::array all{
        Example{"bracket", "Drilled bracket", "Two boxes and three drills, in live booleans.", -35},
        Example{"cubes", "Two cubes", "Move one cube, and change the boolean.", -55},
        Example{"cage", "Cut cage", "Its diagonal section is a star in a hexagon.", 16, "cut"},
        Example{"tetrahedron", "Tetrahedron", "Made by seven Euler operators.", 15},
        Example{"tray", "Printable tray", "A box that is inset, pushed and chamfered.", -55},
        Example{"star", "Star and cylinder", "Baumgart's four combinations, all from BIN and EVERT.", -90},
        Example{"silhouettes", "Silhouette cones", "A chess knight, recovered from three outlines.", -55},
        Example{"milling", "Milling path", "The volumes that a tool sweeps, and what it removes.", -62},
        Example{"assembly", "Gears with a clash", "Two hidden faults, found by Interference.", -65, "interference"},
        Example{"sponge", "Menger sponge", "Cut on its diagonal, it shows stars.", -45, "cut"},
        Example{"tag", "Name tag", "Raised letters that can be retyped.", -80},
        Example{"cutter", "Cookie cutter", "Two walls round one outline.", -70},
        Example{"mould", "Two-part mould", "A cavity, a funnel, and keys with clearance.", -70},
    };
    return all;
}

void buildExample(const Example& example, Draft& draft) {
    QFile file(QString::fromStdString(":/examples/" + example.name + ".js"));
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error("The example {} is missing.", example.title);
    }
    ScriptSession().run({example.title, file.readAll().toStdString()}, [](const std::string&) {}, draft);
}

void addExamples(Shell& shell) {
    auto* hints = new HintBar(shell);
    shell.addOverlay(hints, Qt::AlignHCenter | Qt::AlignBottom);
    for (const Example& example : examples()) {
        shell.actions().add({{example.actionId(), example.title, examplesMenu, 0, example.description, "example"},
                             [&example, &shell, hints] { openExample(example, shell, *hints); }});
    }
}

QWidget* makeExampleList(Actions& actions) {
    constexpr std::size_t listed = 5;
    auto* list = new QWidget;
    QVBoxLayout* column = makeColumn(0, {}, list);
    const auto add = [column](QPushButton* button, const QString& icon) {
        button->setIcon(themedIcon(icon, &Theme::muted));
        button->setIconSize({22, 16});
        button->setFocusPolicy(Qt::TabFocus);
        column->addWidget(button);
    };
    for (const Example& example : examples().first(listed)) {
        QAction* action = actions.action(example.actionId());
        add(makeActionButton(action, action->text(), "example"), action->objectName());
    }
    QMenu* all = makeMenu(actions, examplesMenu, list);
    add(makeButton(
            Actions::tr("All examples"), [all, list] { all->popup(list->mapToGlobal(list->rect().topRight())); },
            "example"),
        "right");

    auto* section = new QWidget;
    QVBoxLayout* rows = makeColumn(0, {}, section);
    rows->addLayout(makeFoldingHeading(*list));
    rows->addWidget(list);
    return section;
}

void greet(Shell& shell) {
    if (HintBar::hasHints()) {
        shell.actions().trigger(examples().front().actionId());
    }
}

}  // namespace pinion
