#include "app/ui/features.h"

#include "app/ui/cut_tool.h"
#include "app/ui/edit_actions.h"
#include "app/ui/palette.h"
#include "app/ui/view_actions.h"

namespace pinion {

// Tabs and sections appear in this order, and a later tool is offered the mouse first.
void addFeatures(Shell& shell) {
    addEditActions(shell);

    addViewActions(shell);

    addCutTool(shell);

    addPalette(shell);
}

}  // namespace pinion
