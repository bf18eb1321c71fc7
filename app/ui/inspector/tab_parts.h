#pragma once

#include "app/ui/inspector/inspector.h"

class QWidget;

namespace pinion::inspector {

/// A, B and the five combinations, with their volumes and counts.
QWidget* makeResultTable(const Workspace& workspace, Inspector& inspector);
/// The position of B, and the switches for the kept facets.
QWidget* makePairControls(Shell& shell, Inspector& inspector);
/// Why a combination is empty. It comes and goes, so it stands below the fields.
QWidget* makeEmptyNote(Inspector& inspector);
/// The checks and the blemishes of what is shown. A click on one flies there.
QWidget* makeHealthList(const Workspace& workspace, Inspector& inspector);

}  // namespace pinion::inspector
