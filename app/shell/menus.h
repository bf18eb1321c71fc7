#pragma once

#include "app/shell/actions.h"

class QMenuBar;

/// Menus are filled as they open, so they always show what can be done now, and why the rest cannot.
namespace pinion {

QMenuBar* makeMenuBar(Actions& actions);

/// The actions whose menu is `path`, as in "Add" or "Modify/Face", and those below it as submenus.
QMenu* makeMenu(Actions& actions, const std::string& path, QWidget* parent);

/// Offers what suits the selection.
void showContextMenu(Shell& shell, const QPoint& globalPosition);

}  // namespace pinion
