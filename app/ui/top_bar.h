#pragma once

class QWidget;

namespace pinion {

class Actions;

/// The menus and the everyday tools, in one row.
QWidget* makeTopBar(const Actions& actions);

}  // namespace pinion
