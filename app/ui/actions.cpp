#include "app/ui/actions.h"

#include <QMenuBar>

#include "app/commands/apply_operation.h"
#include "app/commands/node_edits.h"
#include "app/operations/registry.h"
#include "app/ui/main_window.h"
#include "app/ui/parts_tree.h"
#include "app/widgets/icons.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

QList<QKeySequence> shortcutsOf(const Operation& operation) {
    const std::map<std::string, QList<QKeySequence>> keys{
        {"union", {Qt::Key_U}}, {"difference", {Qt::Key_D}}, {"intersection", {Qt::Key_N}}, {"cut", {Qt::Key_C}}};
    const auto found = keys.find(operation.id);
    return found == keys.end() ? QList<QKeySequence>() : found->second;
}

}  // namespace

Actions::Actions(MainWindow& window)
    : QObject(&window), window_(window), workspace_(window.workspace()), menuBar_(new QMenuBar(&window)) {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    for (const Operation& operation : operations()) {
        if (!operation.menu.empty()) {
            addOperation(operation);
        }
    }
    connect(&workspace_, &Workspace::changed, this, &Actions::refresh);
    refresh();
}

QMenu& Actions::menuNamed(const std::string& title) {
    QMenu*& found = menus_[title];
    if (found == nullptr) {
        found = menuBar_->addMenu('&' + QString::fromStdString(title));
        found->setToolTipsVisible(true);
    }
    return *found;
}

QAction* Actions::add(QMenu& menu, const std::string& id, const QString& text, const QList<QKeySequence>& keys,
                      std::function<void()> run) {
    QAction* added = actions_[id] = menu.addAction(text);
    added->setShortcuts(keys);
    window_.addAction(added);
    connect(added, &QAction::triggered, this, [this, run = std::move(run)] {
        // A number that is still being typed counts: losing the focus commits it.
        window_.viewport().setFocus();
        run();
    });
    return added;
}

void Actions::addFileMenu() {
    QMenu& file = menuNamed("File");
    add(file, "new", tr("New"), {QKeySequence::New}, [this] {
        Command clear = deleteNodes(idsOf(workspace_.document().parts()));
        clear.title = "New";
        workspace_.submit(std::move(clear));
    });
    add(file, "open", tr("Open…"), {QKeySequence::Open}, [this] { window_.files().askToOpen(); });
    file.addSeparator();
    add(file, "exportSelection", tr("Export Selection…"), {Qt::CTRL | Qt::Key_E},
        [this] { window_.files().askToExport(workspace_.selection()); });
    add(file, "exportAll", tr("Export Everything…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E},
        [this] { window_.files().askToExport({}); });
    file.addSeparator();
    add(file, "quit", tr("Quit"), {Qt::CTRL | Qt::Key_Q}, [this] { window_.close(); });
    action("open")->setIcon(themedIcon("open"));
    action("exportSelection")->setIcon(themedIcon("export"));
}

void Actions::addEditMenu() {
    QMenu& edit = menuNamed("Edit");
    add(edit, "undo", tr("Undo"), {Qt::CTRL | Qt::Key_Z}, [this] { workspace_.undo(); })->setIcon(themedIcon("undo"));
    add(edit, "redo", tr("Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, [this] {
        workspace_.redo();
    })->setIcon(themedIcon("redo"));
    edit.addSeparator();
    add(edit, "selectAll", tr("Select All"), {QKeySequence::SelectAll},
        [this] { workspace_.select(idsOf(workspace_.document().visibleParts())); });
    add(edit, "escape", tr("Cancel or Deselect"), {Qt::Key_Escape}, [this] { window_.escape(); });
    edit.addSeparator();
    add(edit, "rename", tr("Rename"), {Qt::Key_F2}, [this] { window_.tree().renameSelected(); });
    add(edit, "hide", tr("Hide or Show"), {Qt::Key_H}, [this] {
        const std::vector<NodePtr> parts = workspace_.document().partsOf(workspace_.selection());
        workspace_.submit(setPartsHidden(idsOf(parts), !parts.front()->hidden));
    });
    add(edit, "showAll", tr("Show All"), {Qt::SHIFT | Qt::Key_H},
        [this] { workspace_.submit(setPartsHidden(idsOf(workspace_.document().parts()), false)); });
    add(edit, "delete", tr("Delete"), {Qt::Key_Delete},
        [this] { workspace_.submit(deleteNodes(workspace_.selection())); });
}

void Actions::addViewMenu() {
    QMenu& view = menuNamed("View");
    Viewport& viewport = window_.viewport();
    add(view, "frameSelection", tr("Frame Selection"), {Qt::Key_F}, [this, &viewport] {
        const Box selected = window_.boundsOf(workspace_.selection());
        viewport.frame(selected.empty() ? viewport.scene().bounds() : selected);
    });
    add(view, "frameAll", tr("Frame Everything"), {Qt::Key_Home},
        [&viewport] { viewport.frame(viewport.scene().bounds()); });
    view.addSeparator();
    add(view, "front", tr("Front"), {Qt::KeypadModifier | Qt::Key_1}, [&viewport] { viewport.lookFrom(-90, 0); });
    add(view, "right", tr("Right"), {Qt::KeypadModifier | Qt::Key_3}, [&viewport] { viewport.lookFrom(0, 0); });
    add(view, "top", tr("Top"), {Qt::KeypadModifier | Qt::Key_7}, [&viewport] { viewport.lookFrom(-90, 90); });
    view.addSeparator();
    QAction* light = add(view, "lightTheme", tr("Light Theme"), {}, [this] {
        window_.setTheme(action("lightTheme")->isChecked() ? Theme::light() : Theme::dark());
    });
    light->setCheckable(true);
    light->setChecked(&Theme::current() == &Theme::light());
}

void Actions::addOperation(const Operation& operation) {
    const QList<QKeySequence> keys = shortcutsOf(operation);
    const bool isCut = operation.id == "cut";
    QAction* added = add(menuNamed(operation.menu), operation.id, QString::fromStdString(operation.title), keys,
                         [this, &operation, isCut] {
                             if (isCut) {
                                 window_.toggleCut();
                             } else {
                                 workspace_.submit(applyOperation(operation, workspace_.selection()));
                             }
                         });
    added->setCheckable(isCut);
    added->setIcon(themedIcon(iconNameOf(&operation)));
    added->setToolTip(QString::fromStdString(operation.description) +
                      (keys.isEmpty() ? QString() : QString("  (%1)").arg(keys.front().toString())));
}

void Actions::refresh() {
    const History& history = workspace_.history();
    const auto titled = [&](const QString& verb, bool possible, int offset) {
        return possible ? verb + ' ' + QString::fromStdString(history.titleAt(offset)) : verb;
    };
    action("undo")->setEnabled(history.reaches(-1) || workspace_.busy());
    action("undo")->setText(titled(tr("Undo"), history.reaches(-1), 0));
    action("redo")->setEnabled(history.reaches(1));
    action("redo")->setText(titled(tr("Redo"), history.reaches(1), 1));
    for (const char* id : {"exportSelection", "rename", "hide", "delete"}) {
        action(id)->setEnabled(!workspace_.selection().empty());
    }
    for (const char* id : {"new", "exportAll", "selectAll", "showAll"}) {
        action(id)->setEnabled(!workspace_.document().parts().empty());
    }
}

void Actions::showContextMenu(const QPoint& globalPosition) const {
    auto* popup = new QMenu(&window_);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    if (workspace_.selection().empty()) {
        popup->addActions(menu("Add")->actions());
        popup->addSeparator();
        popup->addActions({action("open"), action("showAll"), action("frameAll")});
    } else {
        if (workspace_.selection().size() > 1) {
            popup->addActions(menu("Combine")->actions());
        }
        popup->addAction(action("cut"));
        popup->addSeparator();
        popup->addActions(
            {action("frameSelection"), action("rename"), action("hide"), action("exportSelection"), action("delete")});
    }
    popup->popup(globalPosition);
}

}  // namespace pinion
