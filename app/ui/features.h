#pragma once

/// A feature plugs itself into the Shell: a tool, a panel, or some actions. A new one is declared here and called in
/// `addFeatures`. Those that have a header of their own are declared there.
namespace pinion {

class Files;
class Shell;

void addFeatures(Shell& shell, Files& files);

/// The script console, and running a script file on the open document.
void addConsole(Shell& shell);

/// A card over the viewport that counts the work of culling, and freezes the frustum to show it from outside.
void addCullingInspector(Shell& shell);

/// The section view, with the cut tool, the list of planes, the demonstration bar and the exports.
void addCutting(Shell& shell, Files& files);

/// Undo, redo and repeat.
void addEditActions(Shell& shell);

/// A card with the gestures, and with every action that has a shortcut.
void addHelp(Shell& shell);

/// Lists the undo steps in the drawer. A click goes to one.
void addHistoryPage(Shell& shell);

void addInspectorTab(Shell& shell);

/// Lists the parts that overlap or touch, and shows where.
void addInterferenceTool(Shell& shell);

/// The tutorial and the rest of the manual, in a window of their own.
void addManual(Shell& shell);

/// The Measure tool, the Properties section and their actions.
void addMeasuring(Shell& shell);

/// Finds any action by its title or its other names.
void addPalette(Shell& shell);

/// Has the parts that wait for slow work drawn as out of date.
void addStaleParts(Shell& shell);

/// Rings the places that the last messages name, until the next report or until the selection changes.
void addTroubleSpots(Shell& shell);

/// The View menu.
void addViewActions(Shell& shell);

}  // namespace pinion
