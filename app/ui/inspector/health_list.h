#pragma once

#include "app/ui/inspector/inspector.h"

class QWidget;

namespace pinion::inspector {

/// The checks and the blemishes of what is shown. A click on one flies there.
QWidget* makeHealthList(const Workspace& workspace, Inspector& inspector);

}  // namespace pinion::inspector
