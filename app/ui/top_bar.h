#pragma once

class QWidget;

namespace pinion {

class Shell;

/// The menus and the everyday tools, in one row.
QWidget* makeTopBar(Shell& shell);

}  // namespace pinion
