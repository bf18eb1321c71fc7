#pragma once

#include <functional>

#include "app/document/node_limit.h"
#include "app/document/storage/saved_document.h"

/// The JSON text in a document's file: all but the stored bodies, to which it refers by number.
namespace pinion {

/// The file may be sound, but this release cannot read it.
class UnreadableError : public Error {
public:
    using Error::Error;
};

/// Files may name only these: they make bodies of their arguments and a node's children, and do nothing else.
bool isRecipeOperation(const Operation& operation);

/// Appends each stored body to `bodies`, once however many nodes have it.
std::string manifestOf(const SavedDocument& saved, std::vector<Body>& bodies);

/// Asks `bodyNumbered` once for each body that a node has. Throws Error that says which member is wrong.
SavedDocument readManifest(std::string_view text, const std::function<Body(Index number)>& bodyNumbered);

}  // namespace pinion
