#include "app/commands/dispatcher.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"

namespace pinion {
namespace {

void addUndoActions(Actions& actions, Workspace& workspace) {
    const History& history = workspace.history();
    actions.add({
        .listing = {"undo", "Undo", "Edit", 0, "Takes back the last change.", "", "Ctrl+Z"},
        .run = [&workspace] { workspace.undo(); },
        .obstacle =
            [&] { return history.reaches(-1) || workspace.busy() ? Obstacle() : remark("There is nothing to undo."); },
        .title = [&history] { return history.reaches(-1) ? "Undo " + history.titleAt(0) : "Undo"; },
    });
    actions.add({
        .listing = {"redo", "Redo", "Edit", 0, "Makes the change that was undone.", "", "Ctrl+Shift+Z; Ctrl+Y"},
        .run = [&workspace] { workspace.redo(); },
        .obstacle =
            [&] { return history.reaches(1) || workspace.busy() ? Obstacle() : remark("There is nothing to redo."); },
        .title = [&history] { return history.reaches(1) ? "Redo " + history.titleAt(1) : "Redo"; },
    });
}

void addRepeatAction(Actions& actions, Dispatcher& dispatcher, const Workspace& workspace) {
    actions.add({
        .listing = {"repeat", "Repeat", "Edit", 0, "Runs the last command again, on what is selected now.", "again",
                    "Shift+R"},
        .run = [&dispatcher] { dispatcher.repeat(); },
        .obstacle =
            [&] {
                const Dispatcher::Invocation* last = dispatcher.last();
                return last == nullptr ? remark("There is no command to repeat yet.")
                                       : obstacleOf(*last->spec, workspace.snapshot());
            },
        .title =
            [&dispatcher] {
                return dispatcher.last() == nullptr ? "Repeat" : "Repeat " + dispatcher.last()->spec->listing.title;
            },
    });
}

}  // namespace

void addEditActions(Shell& shell) {
    Workspace& workspace = shell.workspace();
    addUndoActions(shell.actions(), workspace);
    addRepeatAction(shell.actions(), shell.dispatcher(), workspace);
}

}  // namespace pinion
