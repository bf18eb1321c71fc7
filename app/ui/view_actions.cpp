#include "app/ui/view_actions.h"

#include "app/document/document_scene.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/widgets/theme.h"
#include "render/viewport/viewport.h"

namespace pinion {

void addViewActions(Shell& shell) {
    Actions& actions = shell.actions();
    Viewport& viewport = shell.viewport();
    const Workspace& workspace = shell.workspace();
    actions.add(
        {{"frameSelection", "Frame Selection", "View", 0, "Fills the view with the selection.", "zoom", "F"}, [&] {
             const Box selected = drawnBounds(viewport.scene(), workspace.document(), workspace.selection());
             viewport.frame(selected.empty() ? viewport.scene().bounds() : selected);
         }});
    actions.add({{"frameAll", "Frame Everything", "View", 0, "Fills the view with every part.", "zoom fit", "Home"},
                 [&viewport] { viewport.frame(viewport.scene().bounds()); }});
    actions.add({{"front", "Front", "View", 1, "", "", "Num+1"}, [&viewport] { viewport.lookFrom(-90, 0); }});
    actions.add({{"right", "Right", "View", 1, "", "", "Num+3"}, [&viewport] { viewport.lookFrom(0, 0); }});
    actions.add({{"top", "Top", "View", 1, "", "", "Num+7"}, [&viewport] { viewport.lookFrom(-90, 90); }});
    const auto isLight = [] { return &Theme::current() == &Theme::light(); };
    actions.add({.listing = {"lightTheme", "Light Theme", "View", 8, "", "dark colours"},
                 .run =
                     [&shell, isLight] {
                         (isLight() ? Theme::dark() : Theme::light()).apply();
                         shell.refreshScene();
                     },
                 .checked = isLight});
}

}  // namespace pinion
