#include "app/ui/features.h"

#include "app/tools/editing.h"
#include "app/tools/interference_tool.h"
#include "app/tools/measure_board.h"
#include "app/tools/sketch_tool.h"
#include "app/tools/trouble_spots.h"
#include "app/ui/console.h"
#include "app/ui/cut/cutting.h"
#include "app/ui/edit_actions.h"
#include "app/ui/examples.h"
#include "app/ui/files/clipboard.h"
#include "app/ui/help.h"
#include "app/ui/history_page.h"
#include "app/ui/inspector/inspector_tab.h"
#include "app/ui/palette.h"
#include "app/ui/stale_parts.h"
#include "app/ui/topology_tab.h"
#include "app/ui/view_actions.h"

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
    addInspectorTab(shell);
    addExamples(shell);
    addMeasuring(shell);
    addInterferenceTool(shell);
    addSketching(shell);
    addTopologyTab(shell);
    addPalette(shell);
    addHelp(shell);
    addStaleParts(shell);
    addTroubleSpots(shell);
    addCutting(shell, files);
}

}  // namespace pinion
