#pragma once

#include "app/document/command.h"

namespace pinion {

/// A document of just the selected nodes, each where it stands in the world.
Document excerptOf(const Document& document, const Selection& selection);

/// Adds a copy of everything in `source`, under new ids and unused names, and returns the new roots.
Selection addCopies(const Document& source, Document& document);

/// Adds and selects the parts that `fetch` gives, which is called off the interface's thread.
Command pasteParts(std::function<Document(const Context&)> fetch);

}  // namespace pinion
