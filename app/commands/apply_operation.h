#pragma once

#include "app/commands/command_spec.h"

namespace pinion {

/// False for a name that only says how the node was made, such as "Box 2".
bool hasOwnName(const Node& node);

/// The nodes that `operation` would work on: the parts and groups that hold the selection, or for a boolean, selected
/// operands of one parent, or for a pattern, selected tools. If they are too few and the document shows just as many as
/// are needed, it takes those, oldest first. Throws Error, saying what to select, otherwise.
std::vector<NodePtr> operandsFor(const Operation& operation, const Document& document, const Selection& selection);

/// Applies an operation on whole bodies to the selection, and selects what it makes. Operands stay under the result.
/// - One that takes no body adds a part, which is fitted to the scene unless there are `arguments`.
/// - One that takes one body applies to each selected part.
/// - One that takes several combines the selected parts, with the first as its target.
/// Missing arguments get their defaults. Of several results it keeps the one named `only`, or else all.
void applyToParts(const Operation& operation, const Arguments& arguments, Draft& draft, const std::string& only = {});

/// The same as a command, on `selection`.
Command applyOperation(const Operation& operation, Selection selection, Arguments arguments = {},
                       std::string only = {});
/// Gives each selected result the name of what it was made from, since "Fill Hole" is no name for a bracket.
void nameAfterOperands(Draft& draft);

CommandSpec commandOnParts(const Operation& operation);

Listing listingOf(const Operation& operation);
/// All but bodies and elements.
std::vector<Parameter> typedParametersOf(const Operation& operation);

}  // namespace pinion
