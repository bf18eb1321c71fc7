#pragma once

class QWidget;

namespace pinion {

class Actions;

/// What an empty document shows: the ways to begin.
QWidget* makeWelcomeCard(const Actions& actions);

}  // namespace pinion
