#pragma once

#include "app/ui/inspector/inspector.h"

class QWidget;

/// What the inspector puts over the viewport. Each follows it, and shows and hides itself.
namespace pinion::inspector {

/// The labels A and B, the callouts, and the click that asks where a face came from.
void addPointing(Shell& shell, Inspector& inspector);
/// Its accessible name has a line for each row.
QWidget* makeKeyList(Shell& shell, Inspector& inspector);
QWidget* makeStepBar(Inspector& inspector);

}  // namespace pinion::inspector
