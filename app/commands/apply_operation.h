#pragma once

#include "app/document/command.h"

namespace pinion {

/// The parts that `operation` would work on: those that hold the selection. If they are too few and the document shows
/// just as many as are needed, it takes those, oldest first. Throws Error, saying what to select, otherwise.
std::vector<NodePtr> operandsFor(const Operation& operation, const Document& document, const Selection& selection);

/// Applies any operation of the registry, and selects what it makes. Operands stay in the tree, under the result.
/// - One that takes no body adds a part, which is fitted to the scene unless there are `arguments`.
/// - One that takes one body applies to each selected part.
/// - One that takes several combines the selected parts, with the first as its target.
/// Missing arguments get their defaults. Of several results it keeps the one named `only`, or else all.
Command applyOperation(const Operation& operation, Selection selection, Arguments arguments = {},
                       std::string only = {});

}  // namespace pinion
