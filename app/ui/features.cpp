#include "app/ui/features.h"

#include "app/tools/editing.h"
#include "app/ui/examples.h"
#include "app/ui/files/clipboard.h"
#include "app/ui/sketch/sketch_tool.h"
#include "app/ui/topology/topology_tab.h"

namespace pinion {

// Tabs and sections appear in this order, and a later tool is offered the mouse first. Scene filters run in this order
// too, so cutting comes last, and lays open whatever the others show.
void addFeatures(Shell& shell, Files& files) {
    addHistoryPage(shell);
    addConsole(shell);
    addEditActions(shell);
    addClipboardActions(shell);
    addEditing(shell);
    addViewActions(shell);
    addCullingInspector(shell);
    addInspectorTab(shell);
    addExamples(shell);
    addMeasuring(shell);
    addInterferenceTool(shell);
    addSketching(shell);
    addTopologyTab(shell);
    addPalette(shell);
    addHelp(shell);
    addManual(shell);
    addStaleParts(shell);
    addTroubleSpots(shell);
    addCutting(shell, files);
}

}  // namespace pinion
