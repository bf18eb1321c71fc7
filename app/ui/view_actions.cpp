#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>

#include "app/document/document_scene.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/ui/view_bar.h"
#include "app/widgets/theme.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

Box selectedElementBounds(const Scene& scene) {
    Box bounds;
    for (const Mark& mark : scene.marks) {
        const auto item = std::ranges::find(scene.items, mark.id, &SceneItem::id);
        if (mark.role != MarkRole::Selected || item == scene.items.end()) {
            continue;
        }
        const DrawLists excerpt = excerptOf(*item->mesh, mark.elements);
        for (const std::vector<DrawVertex>* vertices : {&excerpt.vertices, &excerpt.creases}) {
            for (const DrawVertex& vertex : *vertices) {
                bounds.add(item->placement(item->mesh->toBody(vertex.position)));
            }
        }
    }
    return bounds;
}

/// Of the selected vertices, edges and faces, or else of the selected parts, or else of everything.
Box boundsToFrame(Shell& shell) {
    const Scene& scene = shell.viewport().scene();
    Box bounds = selectedElementBounds(scene);
    if (bounds.empty()) {
        bounds = drawnBounds(scene, shell.workspace().document(), shell.workspace().selection());
    }
    return bounds.empty() ? scene.bounds() : bounds;
}

void glideToFrame(Viewport& viewport, const Box& bounds) {
    viewport.finishGlide();
    Camera camera = viewport.camera();
    camera.frame(bounds);
    viewport.glideTo(camera.viewpoint());
}

void addFramingActions(Shell& shell) {
    Viewport& viewport = shell.viewport();
    shell.actions().add(
        {{"frameSelection", "Frame Selection", "View", 0, "Fills the view with the selection.", "zoom", "F"},
         [&] { glideToFrame(viewport, boundsToFrame(shell)); }});
    shell.actions().add(
        {{"frameAll", "Frame Everything", "View", 0, "Fills the view with every part.", "zoom fit", "Home"},
         [&viewport] { glideToFrame(viewport, viewport.scene().bounds()); }});
}

void addDirectionActions(Actions& actions, Viewport& viewport) {
    const auto add = [&](const std::string& side, int section, const char* keys, const Vec3& from) {
        actions.add({{"view" + side, side + " View", "View/Look From", section, "", "camera", keys},
                     [&viewport, from] { viewport.turnTo(from); }});
    };
    // Each second key is the same one without Num Lock.
    add("Front", 1, "Num+1; Num+End", {0, -1, 0});
    add("Right", 1, "Num+3; Num+PgDown", {1, 0, 0});
    add("Top", 1, "Num+7; Num+Home", {0, 0, 1});
    add("Back", 2, "Ctrl+Num+1; Ctrl+Num+End", {0, 1, 0});
    add("Left", 2, "Ctrl+Num+3; Ctrl+Num+PgDown", {-1, 0, 0});
    add("Bottom", 2, "Ctrl+Num+7; Ctrl+Num+Home", {0, 0, -1});
    add("Isometric", 3, "Num+0; Num+Ins", {1, -1, 1});
}

void addOrbitActions(Actions& actions, Viewport& viewport) {
    const auto add = [&](const std::string& way, Qt::Key arrow) {
        actions.add({{"orbit" + way, "Orbit " + way, "View/Orbit", 1, "Turns the view by 15°.", "rotate camera", way},
                     [&viewport, arrow] {
                         QKeyEvent press(QEvent::KeyPress, arrow, Qt::NoModifier);
                         QCoreApplication::sendEvent(&viewport, &press);
                     }});
        // The viewport takes the arrows itself while it has the focus. Elsewhere they belong to lists and fields.
        actions.action("orbit" + way)->setShortcuts(QList<QKeySequence>());
    };
    add("Left", Qt::Key_Left);
    add("Right", Qt::Key_Right);
    add("Up", Qt::Key_Up);
    add("Down", Qt::Key_Down);
}

void addStyleActions(Actions& actions, Viewport& viewport) {
    const auto add = [&](Style style, const char* id, const char* title, const char* description, const char* keys) {
        actions.add({.listing = {id, title, styleMenu, 2, description, "style", keys},
                     .run = [&viewport, style] { viewport.setDrawStyle(style); },
                     .checked = [&viewport, style] { return viewport.scene().style == style; }});
    };
    add(Style::ShadedWithEdges, "shaded", "Shaded with Edges", "Lit faces, and the edges at which they fold.", "Alt+1");
    add(Style::XRay, "xRay", "X-Ray", "Translucent faces, which show what lies inside.", "Alt+2");
    add(Style::Wireframe, "wireframe", "Wireframe", "Every edge, and no faces.", "Alt+3");
    add(Style::HiddenLine, "hiddenLine", "Hidden Line", "The visible edges alone, as in a drawing.", "Alt+4");
}

void addProjectionActions(Actions& actions, Viewport& viewport) {
    const auto add = [&](bool orthographic, const char* id, const char* title, const char* description) {
        actions.add(
            {.listing = {id, title, projectionMenu, 2, description, "projection"},
             .run = [&viewport, orthographic] { viewport.setOrthographic(orthographic); },
             .checked = [&viewport, orthographic] { return viewport.camera().orthographic() == orthographic; }});
    };
    add(false, "perspective", "Perspective", "What is further away looks smaller.");
    add(true, "orthographic", "Orthographic", "Parallel edges stay parallel, and sizes can be compared.");
    actions.add({{"toggleProjection", "Switch Projection", projectionMenu, 3, "", "", "Num+5; Num+Clear"},
                 [&viewport] { viewport.setOrthographic(!viewport.camera().orthographic()); }});
}

void addAppearanceActions(Shell& shell) {
    Viewport& viewport = shell.viewport();
    shell.actions().add({.listing = {"grid", "Grid", "View", 6, "Shows the grid, the axes and the shadow.", "ground"},
                         .run = [&viewport] { viewport.setGroundShown(!viewport.scene().showsGround); },
                         .checked = [&viewport] { return viewport.scene().showsGround; }});
    const auto isLight = [] { return &Theme::current() == &Theme::light(); };
    shell.actions().add({.listing = {"lightTheme", "Light Theme", "View", 8, "", "dark colours"},
                         .run =
                             [&shell, isLight] {
                                 (isLight() ? Theme::dark() : Theme::light()).apply();
                                 shell.refreshScene();
                             },
                         .checked = isLight});
}

}  // namespace

void addViewActions(Shell& shell) {
    addFramingActions(shell);
    addDirectionActions(shell.actions(), shell.viewport());
    addOrbitActions(shell.actions(), shell.viewport());
    addStyleActions(shell.actions(), shell.viewport());
    addProjectionActions(shell.actions(), shell.viewport());
    addAppearanceActions(shell);
    addViewBar(shell);
}

}  // namespace pinion
