#include "app/tools/editing.h"

#include <QAction>

#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/commands/element_sets.h"
#include "app/shell/actions.h"
#include "app/shell/menus.h"
#include "app/shell/shell.h"
#include "app/tools/bore_section.h"
#include "app/tools/dimension_labels.h"
#include "app/tools/gizmo.h"
#include "app/tools/selector.h"
#include "app/tools/spot_picker.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// A drag measures from what is shown, so it waits for work that is still to change that.
void setDragRun(Shell& shell, const std::string& id, std::function<void()> start) {
    shell.actions().setRun(id, [&shell, id, start = std::move(start)] {
        shell.workspace().busy() ? shell.actions().triggerInTurn({id}) : start();
    });
}

bool startsWithLength(const CommandSpec& spec) {
    const std::vector<ElementKind>& modes = spec.listing.modes;
    return !modes.empty() && modes.front() != ElementKind::Body && !spec.parameters.empty() &&
           spec.parameters.front().kind == ParameterKind::Length && spec.parameters.front().defaultValue.isNumber();
}

void startLengthDrag(const CommandSpec& spec, const Gizmo& gizmo, DragTool& dragTool) {
    const Parameter& length = spec.parameters.front();
    Grip grip = gizmo.grip();
    SelectedBody last = grip.bodies.back();
    if (length.range.min >= 0 || last.elements.kind != ElementKind::Face) {
        dragTool.start(spec, makeSizeDrag(std::move(grip), length));
        return;
    }
    // The face that was selected last leads, and the others go as far along their own normals.
    const FaceId face{last.elements.indices.back()};
    const Vec3 normal = last.world.linear * last.body.plane(face).normal;
    grip.frame = {axesAcross(normal), last.world(centerOf(last.body, last.body.outerLoop(face)))};
    last.elements.indices = {face.index};
    grip.bodies = {last};
    dragTool.start(spec, makePushDrag(std::move(grip), gizmo.scenery(), length));
}

void addDrags(Shell& shell, Gizmo& gizmo, DragTool& dragTool) {
    setDragRun(shell, "translate", [&gizmo] { gizmo.startDrag(GizmoMode::Move, {}); });
    setDragRun(shell, "rotate", [&gizmo] { gizmo.startDrag(GizmoMode::Rotate, {}); });
    setDragRun(shell, "scale", [&gizmo] { gizmo.startDrag(GizmoMode::Scale, {}); });
    for (const CommandSpec& spec : commands()) {
        if (startsWithLength(spec)) {
            setDragRun(shell, spec.listing.id, [&] {
                shell.workspace().elements().items.empty() ? shell.dispatcher().run(spec)
                                                           : startLengthDrag(spec, gizmo, dragTool);
            });
        }
    }
}

void addGizmoActions(Actions& actions, Gizmo& gizmo) {
    const auto addMode = [&](GizmoMode mode, const char* id, const char* title, const char* word,
                             const char* description) {
        actions.add({.listing = {id, title, "Edit/Gizmo", 5, description, "gizmo handles"},
                     .run = [&gizmo, mode] { gizmo.setMode(mode); },
                     .checked = [&gizmo, mode] { return gizmo.mode() == mode; }});
        actions.action(id)->setIconText(word);
    };
    addMode(GizmoMode::Move, "gizmo.move", "Move Handles", "Move", "Shows arrows and plane squares.");
    addMode(GizmoMode::Rotate, "gizmo.rotate", "Rotate Handles", "Rotate", "Shows rings.");
    addMode(GizmoMode::Scale, "gizmo.scale", "Scale Handles", "Scale", "Shows scale handles.");
    const auto addAxes = [&](GizmoAxes axes, const char* id, const std::string& word, const char* description) {
        actions.add({.listing = {id, word + " Axes", "Edit/Gizmo", 6, description, "gizmo local global normal"},
                     .run = [&gizmo, axes] { gizmo.setAxes(axes); },
                     .checked = [&gizmo, axes] { return gizmo.axes() == axes; }});
        actions.action(id)->setIconText(QString::fromStdString(word));
    };
    addAxes(GizmoAxes::World, "axes.world", "World", "Moves, turns and scales along the world's axes.");
    addAxes(GizmoAxes::Body, "axes.body", "Body", "Moves, turns and scales along the part's own axes.");
    addAxes(GizmoAxes::Face, "axes.face", "Face", "Takes Z from the selected face, or from a part's largest.");
}

void addPivotActions(Shell& shell, Gizmo& gizmo, SpotPicker& picker) {
    shell.actions().add({.listing = {"setPivot", "Set Pivot", "Edit/Gizmo", 7,
                                     "Puts the gizmo on a point that you click.", "origin centre", "Shift+P"},
                         .run =
                             [&] {
                                 picker.ask({.hint = "Click the new pivot", .answer = [&gizmo](const Spot& spot) {
                                                 gizmo.setPivot(spot.snap.point);
                                             }});
                             },
                         .obstacle = [&shell] { return unlessSelected(shell.workspace().snapshot()); }});
    shell.actions().add(
        {.listing = {"resetPivot", "Reset Pivot", "Edit/Gizmo", 7,
                     "Puts the gizmo back in the middle of the selection."},
         .run = [&gizmo] { gizmo.setPivot({}); },
         .obstacle = [&gizmo] { return gizmo.hasOwnPivot() ? Obstacle() : refusal("The pivot has not been moved."); }});
}

void addSnapSwitch(Shell& shell) {
    const auto snaps = std::make_shared<bool>(true);
    shell.actions().add(
        {.listing = {"snap", "Snap", "View", 6, "Snaps drags to the model and the grid. Ctrl inverts it.", "magnet"},
         .run = [snaps] { *snaps = !*snaps; },
         .checked = [snaps] { return *snaps; }});
}

}  // namespace

void addEditing(Shell& shell) {
    addSelectionActions(shell);
    addSnapSwitch(shell);
    auto* selector = new Selector(shell);
    auto* dragTool = new DragTool(shell);
    auto* gizmo = new Gizmo(shell, *dragTool);
    new DimensionLabels(shell);
    auto* picker = new SpotPicker(shell, [selector] { selector->showHint(); });

    selector->setGrab([gizmo](const Hit& hit, const PointerEvent& event) { gizmo->grab(hit, event); });
    QObject::connect(dragTool, &DragTool::ended, selector, &Selector::showHint);
    QObject::connect(&shell.viewport(), &Viewport::menuRequested, selector, [&shell, selector](QPoint position) {
        selector->selectForMenu(toVec2(shell.viewport().mapFromGlobal(position)));
        showContextMenu(shell, position);
    });
    addDrags(shell, *gizmo, *dragTool);
    addGizmoActions(shell.actions(), *gizmo);
    addPivotActions(shell, *gizmo, *picker);
    shell.actions().setRun("placeOnFace", [&shell, picker] { startPlaceOnFace(shell, *picker); });
    addBoreEditing(shell, *picker);
    shell.addPropertiesSection(makeGizmoSection(shell));
}

}  // namespace pinion
