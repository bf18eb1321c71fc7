#pragma once

#include "app/commands/command_spec.h"

/// Edits of vertices, edges and faces. Their indices would mean nothing once a recipe had changed, so the part keeps
/// the edited body itself: a primitive gives up its parameters, and a live part has to be baked first.
namespace pinion {

/// The kinds of element that the operation takes from the selection.
std::vector<ElementKind> modesOf(const Operation& operation);

/// Applies the operation to the selected elements of each part, and selects what follows from them.
CommandSpec commandOnElements(const Operation& operation);

/// What that command does. Points, offsets and directions are taken from the world to each part's own coordinates.
void applyToElements(const Operation& operation, const Arguments& arguments, Draft& draft);

/// The last clicked point, if there is one, as the argument `center`.
Arguments clickedCenter(const Snapshot& snapshot);

/// Unless elements of one of the listing's modes are selected, says what to select.
Obstacle unlessElementsSelected(const Listing& listing, const Snapshot& snapshot);
/// If elements of a live part are selected, offers to bake it and go on.
Obstacle unlessBaked(const Listing& listing, const Snapshot& snapshot);

/// Makes `body`, which is in the part's own coordinates, all that the part is.
void storeBody(NodeId part, Body body, Draft& draft);

}  // namespace pinion
